"""The service against a second implementation of the rules, on seeded random cases."""

import random
from collections import Counter

from bearings.calc import check
from bearings.catalog.shipped import shipped_catalog
from tests.calc.reference.cases import random_case
from tests.calc.reference.comparison import differences

CASES = 20_000


def test_verdicts_values_and_notices_agree_with_the_reference():
    rng, catalog, verdicts = random.Random(CASES), shipped_catalog(), Counter()
    for _ in range(CASES):
        case = random_case(rng)
        result = check(case, catalog, derivation=False).to_dict()
        assert list(differences(case, result)) == [], case
        verdicts[result["verdict"]] += 1
    assert min(verdicts[name] for name in ("pass", "fail", "outside", "invalid")) > CASES / 10
