"""What `octt run --dry-run` prints."""

from collections import Counter
from collections.abc import Iterator, Sequence

from octt.campaign.plan import Planned
from octt.record.results import Required
from octt.support.text import counted, duration

_WORDS = {"observe": "answer a question", "request": "make the CSMS send a request"}


def _listed(actions: Counter[str]) -> str:
    named = ((_WORDS.get(name, name.replace("_", " ")), count) for name, count in actions.items())
    return ", ".join(name if count == 1 else f"{name} ({count} times)" for name, count in named)


def plan_lines(planned: Sequence[Planned], unwritten: Sequence[Required]) -> Iterator[str]:
    running = [each for each in planned if not each.exclusion]
    for each in running:
        doubt = f" ({each.doubt})" if each.doubt else ""
        yield f"{each.file.name:<14}{duration(each.seconds):>11}  {each.file.script.name}{doubt}"
        if each.actions:
            yield f"{'':27}manual: {_listed(each.actions)}"
    for each in planned:
        if each.exclusion:
            yield f"{each.file.name:<14}{each.exclusion}"
    for missing in unwritten:
        yield f"{missing.id:<14}Part 5 lists it, and this tool has no script for it yet."
    actions = sum((each.actions for each in running), Counter[str]())
    yield ""
    yield f"{counted(len(running), 'case')} to run, {len(planned) - len(running)} excluded."
    if undecided := sum(each.doubt is not None for each in running):
        yield f"Whether {undecided} of them apply is settled by the device, or by [features]."
    commonest_first = _listed(Counter(dict(actions.most_common())))
    yield f"{counted(actions.total(), 'manual action')}{': ' if actions else ''}{commonest_first}."
    yield f"Expected duration on real hardware: about {duration(sum(each.seconds for each in running))}."
