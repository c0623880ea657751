"""The progress bar."""

from typing import Self

from rich import progress as rich
from rich.console import Console
from rich.text import Text as RichText

from files2sip._system.pool import Progress
from files2sip._wording.text import Text, byte_size, number


class _Amount(rich.ProgressColumn):
    """Bytes and speed where the total is known, else a count."""

    def __init__(self, language: str) -> None:
        super().__init__()
        self._language = language

    def _size(self, value: float) -> str:
        return byte_size(value).render(self._language)

    def render(self, task: rich.Task) -> RichText:
        if task.total is None:
            return RichText(number(int(task.completed)) if task.completed else "")
        speed = f"  {self._size(task.speed)}/s" if task.speed else ""
        return RichText(f"{self._size(task.completed)} / {self._size(task.total)}{speed}")


class Bar(Progress):
    def __init__(self, language: str) -> None:
        self._language = language
        self._bar = rich.Progress(
            rich.TextColumn("{task.description}", markup=False),
            rich.BarColumn(),
            _Amount(language),
            rich.TimeRemainingColumn(),
            console=Console(stderr=True),
            transient=True,
            redirect_stdout=False,
        )
        self._task = self._bar.add_task("", total=None)

    def __enter__(self) -> Self:
        self._bar.start()
        return self

    def __exit__(self, *_: object) -> None:
        self._bar.stop()

    def start(self, stage: str, total: int | None) -> None:
        self._bar.update(self._task, visible=False)
        self._task = self._bar.add_task(Text(f"stage.{stage}").render(self._language), total=total)

    def advance(self, amount: int) -> None:
        self._bar.advance(self._task, amount)
