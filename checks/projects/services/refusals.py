"""Why something was not done. The texts are for the user, and translated."""


class Refused(Exception):
    """Nothing was stored. `field` names the input at fault, if one is."""

    def __init__(self, message: str, field: str = "") -> None:
        super().__init__(message)
        self.message, self.field = message, field


class Conflict(Refused):
    """Somebody else was quicker: what the user saw is no longer what is stored."""
