"""What a load row's name says about it, in English, German, Dutch and programs' shorthand."""

import re
from collections.abc import Iterable, Mapping
from enum import Enum, auto


class Says(Enum):
    NOTHING = auto()
    PERMANENT = auto()
    VARIABLE = auto()
    ACTION = auto()  # A single one of no known type, such as LF1.
    COMBINATION = auto()  # Of no known level.
    DESIGN = auto()
    CHARACTERISTIC = auto()
    SERVICE = auto()  # It may be characteristic, or less.
    REDUCED = auto()  # Frequent or quasi-permanent: less than characteristic.


ACTIONS = frozenset({Says.PERMANENT, Says.VARIABLE, Says.ACTION})
IN_SERVICE = frozenset({Says.CHARACTERISTIC, Says.SERVICE, Says.REDUCED})


def _words(pattern: str) -> re.Pattern[str]:
    """Digits and underscores end a word too. A star stands for any further letters."""
    whole = pattern.replace("*", r"[^\W\d_]*")
    return re.compile(rf"(?<![^\W\d_])(?:{whole})(?![^\W\d_])", re.IGNORECASE)


_LEVELS = {
    Says.DESIGN: _words("uls*|gzt|ugt|elu|ultimate|tragf(?:ä|ae)hig*|uiterste"),
    Says.REDUCED: _words("quasi*|qp|qs|freq*|h(?:ä|ae)ufig*|sls[qf]*"),
    Says.CHARACTERISTIC: _words("(?:sls)?char|chara[ck]t*|kar|karakt*|rare|selten*|unfactored"),
    Says.SERVICE: _words("sls*|gzg|bgt|els|service|serviceab*|gebrauchs*|bruikbaar*"),
}
_COMBINED = _words(
    "lk|co|ek|rc|bc|comb*|(?:last|ergebnis)?komb*|belastingcomb*|env|envelope|umh(?:ü|ue)llende|"
    "omhullende|leading|dominant|leit*|f(?:ü|ue)hrend|total|totaal|gesamt*|volllast"
)
_PERMANENT = _words(
    "gk?|eg|s?i?dl|sw|(?:super)?dead*|self*|superimposed|finishes|permanent*|st(?:ä|ae|a)ndig*|"
    "eigen*|ausbau*|aufbau*|blijvend*|rustend*|afwerk*|poids propre"
)
_VARIABLE = _words(
    "qk?|ll|wl|sl|w[xy]|eq[xy]?|live*|imposed|variab*|snow*|wind*|nutz*|verkehr*|schnee*|"
    "ver(?:ä|ae|a)nderlich*|veranderlijk*|opgelegd*|nuttig*|sneeuw*|temp|temperat*|seismic|"
    "(?:earth)?quake|erdbeben*|exploitation|neige|vent"
)
_NUMBERED = re.compile(
    r"(?<![^\W\d_])(?:lf|lc|bg|lastfall|load ?case|belastings?geval)[ ._-]*\d", re.IGNORECASE
)
_SUM = re.compile(r"\+ ?(?![xyz]\b)[\w(]", re.IGNORECASE)
_LETTER = re.compile(r"([dlsw])[ _]?\d?", re.IGNORECASE)
_SURE_TYPES = {
    "permanent": _words(
        "s?dl|(?:super)?dead*|self ?-?weight|permanent*|st(?:ä|ae)ndig*|eigen ?(?:gewicht|last*)|"
        "ausbaulast*|blijvend*"
    ),
    "wind": _words("wind*"),
    "temperature": _words("temperat*"),
}
_ENVELOPE = _words("env*|umh(?:ü|ue)llende|omhullende")


def action_type_named(name: str) -> str | None:
    """Only where the name leaves no choice: snow has two types, and a live load has eight."""
    found = [kind for kind, words in _SURE_TYPES.items() if words.search(name)]
    if len(found) != 1:
        return None
    rest = _SURE_TYPES[found[0]].sub(" ", name)
    is_mixed = _VARIABLE.search(rest) or (found[0] != "permanent" and _PERMANENT.search(rest))
    return None if is_mixed else found[0]


def says_besides_level(name: str) -> bool:
    """Whether a name such as “G char” names a single action, and no limit state."""
    rest = _LEVELS[Says.CHARACTERISTIC].sub(" ", name)
    return _says(rest) in ACTIONS


def is_envelope(name: str) -> bool:
    return bool(_ENVELOPE.search(name)) or name.lower().endswith(("(max)", "(min)", "+", "-"))


def what_names_say(names: Iterable[str]) -> Mapping[str, Says]:
    said = {name: _says(name) for name in names}
    # D and L are the dead and the live load, unless they stand among A, B and C.
    silent = [name for name, says in said.items() if says is Says.NOTHING]
    if all(map(_LETTER.fullmatch, silent)):
        said |= {name: Says.PERMANENT if name[0] in "dD" else Says.VARIABLE for name in silent}
    return said


def _says(name: str) -> Says:
    for says, words in _LEVELS.items():
        if words.search(name):
            return says
    permanent, variable = _PERMANENT.search(name), _VARIABLE.search(name)
    numbers = len(_NUMBERED.findall(name))
    if _COMBINED.search(name) or (permanent and variable) or numbers > 1:
        return Says.COMBINATION
    if _SUM.search(name) and not numbers and not (permanent and len(name) > 12):
        return Says.COMBINATION  # G + S is one, but not “Eigengewicht + Ausbau”.
    if permanent:
        return Says.PERMANENT
    if numbers:
        return Says.ACTION
    return Says.VARIABLE if variable else Says.NOTHING
