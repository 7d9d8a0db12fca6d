from tests.route_matrix import CALCULATOR, Route

FORM = {"kind": "support", "product": "s65", "t": "15", "a": "160", "b": "370"}

ROUTES = [
    Route("calculator:start", get=CALCULATOR),
    Route("calculator:sizing", get=CALCULATOR, post=CALCULATOR, data={"case": "{}"}),
    Route("calculator:support", get=CALCULATOR, post=CALCULATOR, data=FORM),
    Route("calculator:end_plate", get=CALCULATOR, post=CALCULATOR),
    *(
        Route(f"calculator:{name}", post=CALCULATOR, data=FORM)
        for name in ("sheet", "case_file", "open_file", "to_project", "to_comparison")
    ),
]
