"""The demo's cases. The first three are the manufacturer's worked examples."""

from typing import Any

from bearings.calc import Text

Data = dict[str, Any]

ROOF_BEAM: Data = {
    "kind": "support",
    "product": "s65",
    "a": 160,
    "b": 370,
    "t": 15,
    "loads": [{"name": "ULS", "f_k": 590, "alpha_a": 19, "u": 6.2}],
}
FLOOR_BEAM: Data = {
    "kind": "support",
    "product": "sandwich-q",
    "a": 150,
    "b": 230,
    "t": 30,
    "seat": {"a": 300, "b": 300, "concrete": "C30/37"},
    "loads": [{"name": "SLS", "f_k": 380, "alpha_a": 20, "u": 14}],
}
CANOPY_JOINT: Data = {
    "kind": "end_plate",
    "product": "kerncompact",
    "edition": "din4141",
    "h_p": 340,
    "b_p": 150,
    "edge": 10,
    "t": 10,
    "holes": 4,
    "hole_diameter": 21,
    "e_2": 210,
    "preload": 80,
    "bolts": {"size": "M20", "grade": "10.9"},
    "loads": [{"name": "SLS", "m_k": 30, "n_k": -20, "v_k": 50}],
}
COLUMN_BASE: Data = {
    "kind": "support",
    "product": "kerncompact",
    "a": 200,
    "b": 200,
    "t": 10,
    "loads": [{"name": "ULS", "f_d": 650}],
}
LANDING: Data = {
    "kind": "support",
    "product": "s65",
    "shape": "strip",
    "a": 100,
    "t": 10,
    "loads": [{"name": "ULS", "g_k": 110, "q_k": 60, "alpha_a": 5}],
}
PURLIN: Data = {
    "kind": "support",
    "product": "s65",
    "shape": "circle",
    "diameter": 200,
    "t": 15,
    "loads": [
        {"name": "ULS 1", "f_d": 170, "alpha_a": 6},
        {"name": "ULS 2", "f_d": 140, "alpha_a": 9},
    ],
}
PRECAST_BEAM: Data = ROOF_BEAM | {
    "seat": {"a": 270, "b": 450, "material": "concrete", "concrete": "C30/37", "chamfer": 10}
    | {"offset_a": -10}
    | {"precast": {"member": "beam", "length": 15000, "bars": "straight", "cover": 30}},
    "loads": [{"name": "ULS", "f_d": 760, "alpha_a": 12, "u": 6.2}],
}
SLAB_ON_WALL: Data = LANDING | {
    "a": 50,
    "seat": {"a": 120, "material": "masonry", "strength": 3.2, "concrete": "C35/45"}
    | {"precast": {"member": "slab", "length": 7200, "bars": "exposed", "isolated": False}},
    "loads": [{"name": "ULS", "g_k": 28, "q_k": 14, "alpha_a": 4}],
}
STEEL_BEAM: Data = {
    "kind": "support",
    "product": "s65",
    "a": 150,
    "b": 200,
    "t": 15,
    "seat": {"a": 240, "b": 300, "material": "masonry", "strength": 4.5},
    "annex": "en",
    "actions": [
        {"name": "G", "type": "permanent", "f": 45, "alpha_a": 3},
        {"name": "Q", "type": "office", "f": 28, "alpha_a": 2},
        {"name": "S", "type": "snow", "f": 8},
    ],
}
WHOLE_JOINT: Data = CANOPY_JOINT | {
    "edition": "2026",
    "steel": {"section": "IPE 300", "grade": "S235", "t_p": 20, "gauge": 80, "a_f": 6, "a_w": 4},
    "loads": [{"name": "ULS", "m_d": 42, "n_d": -28, "v_d": 40}],
    "wall": {"insulation": 200},
}
EXPORTED_FORCES = {1: {1: 610, 2: 640}, 2: {1: 570, 2: 730}}  # By export and node.
MADE_UP_EDITION: Data = {
    "product": "",
    "edition": "",
    "product_name": "Demo pad (made up)",
    "title": Text.same("Demo"),
    "source": Text.same("Made-up figures; no real product"),
    "certificate": Text.same("–"),
    "level": "characteristic",
    "shapes": ["rectangle"],
    "limits": {},
    "thicknesses": [
        {
            "t": 10,
            "resistance": {"law": "polynomial", "coefficients": [1, 3, -0.1]}
            | {"s_min": 1, "s_max": 8},
        },
        {"t": 15, "resistance": {"law": "table", "rows": [[1, 3], [2, 6], [3, 8], [5, 12]]}},
    ],
    "rotation": {"factor": 200},
    "not_given": ["shear", "max_holes"],
    "source_values": [
        {"quantity": "sigma_r", "shape": "rectangle", "t": 10, "a": 200, "b": 200, "value": 13.5}
    ],
}
ON_MADE_UP_PAD: Data = {
    "kind": "support",
    "a": 150,
    "b": 200,
    "t": 15,
    "alpha_allowance": 10,
    "loads": [{"name": "SLS", "f_k": 160, "alpha_a": 6}],
}


def with_load(case: Data, **load: float) -> Data:
    return case | {"loads": [case["loads"][0] | load]}
