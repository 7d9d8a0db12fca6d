"""What a kind may say about its form, beyond the declarations of its fields."""

from collections.abc import Collection, Iterable, Mapping
from typing import ClassVar

from django.utils.functional import Promise

from bearings.calc import Edition, Text

from .entry import Entry, Texts, as_typed


class Form(Entry):
    title: ClassVar[Promise | str]
    # Of a part's switch (`seat`) and of its fold (`seat.rare`), where the plain words will not do.
    headings: ClassVar[Mapping[str, Promise | str]] = {}

    @property
    def sized(self) -> tuple[str, ...]:
        """What sizing can supply where it is empty."""
        return ()

    @property
    def essential(self) -> tuple[str, ...]:
        """What the service misses only once all else is in order."""
        return self.sized

    @property
    def opens_empty_fields(self) -> bool:
        """Whether a choice has brought fields into view that are not typed yet, nor wrong."""
        return False

    def left_out(self, edition: Edition | None) -> set[str]:
        """The fields, parts and columns that do not apply."""
        return set()

    def awaits(self, name: str) -> bool:
        """Whether an empty field is just not typed yet. Another is missed for a reason to read."""
        info = self.inputs.declared.get(name)
        if name in ("annex", "actions.type", *self.inputs.effects):
            return True
        if info is None or info.holds != "number" or "." in name:
            return False
        return info.required or info.group == "holes" or name in (*self.sized, *self.inputs.forces)

    def label(self, name: str) -> str:
        return self.inputs.declared[name].label.in_language(self.language)

    def heading(self, name: str) -> str:
        return str(self.headings.get(name, ""))

    def choices(self, name: str, edition: Edition | None) -> Iterable[str]:
        """An empty one leaves the field open."""
        info = self.inputs.declared[name]
        if name == "annex":
            return ("", *info.choices)
        return (
            (*info.choices, "")
            if info.holds == "choice" and not info.required
            else ("", *info.choices)
        )

    def suggestions(self, name: str) -> Iterable[str]:
        """What a text field offers while it is typed in."""
        return ()

    def default(self, name: str, edition: Edition | None) -> str:
        """What an empty field stands for."""
        info = self.inputs.declared[name]
        if info.same_as:
            return self[info.same_as]
        return "" if info.default is None else as_typed(info.default, self.language)

    def use_of(self, edition: Edition) -> str:
        """A few words under a product's name."""
        raise NotImplementedError

    def follow(self, changed: set[str]) -> Texts:
        """Follows the choices that have changed. Gives notes by path, and fills in no figure."""
        return {}

    def act(self, verb: str) -> str:
        """Does what a button of the kind's own asks. Gives the path of the input to go on with."""
        return ""

    def settle(self, edition: Edition | None) -> None:
        """Brings what follows from the choices up to date, after all edits."""
        if edition:
            self.values["edition"] = edition.edition

    def errors(self, fields: Collection[str]) -> Texts:
        """What only the form can see, by path. `fields` are those that apply."""
        return {}

    @property
    def no_force(self) -> Text | None:
        """Said of a row without a force, in place of the service's words."""
        return None
