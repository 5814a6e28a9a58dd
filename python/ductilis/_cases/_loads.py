"""What the load classes of every beam share."""

from ductilis._cases._schema import Record


class LoadRecord(Record, frozen=True, kw_only=True, tag_field="kind"):
    """A load, with one subclass for each `kind` of a case file."""

    @property
    def kind(self) -> str:
        """The load's name in case files."""
        return str(self.__struct_config__.tag)
