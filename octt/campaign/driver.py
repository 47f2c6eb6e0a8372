"""A whole run, from its options to its report. `octt run` and the console both go through this."""

from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path

from octt.campaign.bench import Bench
from octt.campaign.campaign import Campaign
from octt.campaign.embedded import Simulation
from octt.campaign.first_contact import NoStation
from octt.campaign.known_failures import load_known_failures
from octt.campaign.observer import Agenda, Observer, Upcoming
from octt.campaign.plan import Planned, plan
from octt.campaign.resuming import adopt_settings, require_same_device, sort_out
from octt.campaign.selection import needs_person, required_cases, select, with_prerequisites
from octt.campaign.target import catalogue_for, choose_target, settings_of
from octt.config.loading import ConfigFile, find_config
from octt.engine.waivers import Waivers
from octt.operator.person import Person
from octt.protocol.editions import Ocpp
from octt.record.loading import load_results, results_version
from octt.record.results import Finished, Required, RunResult
from octt.report.folder import ReportFolder, latest_folder
from octt.support.errors import UsageError
from octt.support.files import CannotWrite


@dataclass(frozen=True)
class Options:
    """Those of `octt run`."""

    cases: tuple[str, ...] = ()
    config: Path | None = None
    bench: str | None = None
    scripts: tuple[Path, ...] = ()
    report_dir: Path | None = None
    profiles: tuple[str, ...] = ()
    resume: bool = False
    rerun: bool = False
    allow_mixed: bool = False
    known_failures: Path | None = None
    no_prerequisites: bool = False
    allow_irreversible: bool = False
    lenient: bool = False
    unattended: bool = False
    exit_first: bool = False
    ocpp: Ocpp | None = None
    fast: bool = False
    simulator: str | None = None
    faults: tuple[str, ...] = ()


class Driver:
    """Making one checks the options and touches no device. Then call `plan` or `run`, once.

    All three raise UsageError, and need a thread without a running event loop. `stop` and `skip` are for any thread.
    """

    def __init__(self, options: Options, observer: Observer | None = None, person: Person | None = None) -> None:
        self._options = options
        self._observer = observer or Observer()
        found = find_config(options.config)
        if options.bench and found is None:
            raise UsageError("--bench needs a configuration with [[benches]]")
        self._is_resumed = options.resume or options.rerun
        self._path = options.report_dir or (latest_folder() if self._is_resumed else None)
        self._version_read = self._version_on_disk()
        self._earlier = load_results(self._path) if self._path and self._is_resumed else None
        target = self._target = choose_target(
            found and found.on_bench(options.bench),
            options.simulator,
            options.faults,
            fast=options.fast,
            ocpp=options.ocpp,
            cases=[*options.cases, *(self._earlier.selected[:1] if self._earlier else ())],
        )
        campaign = self._campaign = Campaign(
            target,
            catalogue_for(target, options.scripts),
            observer=self._observer,
            is_virtual=options.fast,
            runs_prerequisites=not options.no_prerequisites,
            allows_irreversible=options.allow_irreversible,
            is_lenient=options.lenient,
            person=Person() if options.unattended else person or Person(),
        )
        configured = target.config.known_failures if isinstance(target, ConfigFile) else None
        self._known_failures = load_known_failures(options.known_failures or configured, campaign.catalogue)
        self._choose_cases()

    def _version_on_disk(self) -> tuple[int, ...] | None:
        """Of the results that are resumed, which are read before their folder is locked."""
        return results_version(self._path) if self._path and self._is_resumed else None

    def _choose_cases(self) -> None:
        options, campaign, catalogue = self._options, self._campaign, self._campaign.catalogue
        settings = settings_of(self._target, is_lenient=options.lenient)
        record = self.record = self._earlier or RunResult(
            ocpp=catalogue.ocpp, virtual_time=options.fast, settings=settings
        )
        if record.ocpp != catalogue.ocpp:
            raise UsageError(f"the earlier run is of OCPP {record.ocpp}, and this one of OCPP {catalogue.ocpp}.")
        patterns = options.cases
        if self._earlier and not patterns and not options.profiles:
            patterns = tuple(record.selected or [case.id for case in record.cases])
        files = select(
            catalogue,
            patterns,
            self._target,
            options.profiles,
            unattended=options.unattended,
            runs_prerequisites=campaign.runs_prerequisites,
        )
        record.selected = list(dict.fromkeys([*record.selected, *(file.name for file in files)]))
        asked = {*options.profiles, *(name for each in record.required for name in each.profiles)}
        record.required = required_cases(catalogue, record.selected, asked)
        campaign.check_scripts(files)
        self._news: list[str] = []
        if self._earlier:
            waive = self._target.config.waive if isinstance(self._target, ConfigFile) else ()
            self._news += adopt_settings(record, settings, Waivers(options.lenient, waive))
            wanted = with_prerequisites(catalogue, files) if campaign.runs_prerequisites else files
            campaign.results, news = sort_out(record, [file.name for file in wanted], repeats_troubled=options.rerun)
            self._news += news
            # A case that hangs the device each time must not keep the others from running.
            hung = {case.id for case in record.cases if case.cut_short and case.verdict == "fail"}
            known = {*(file.name for file in files), *(case.id for case in record.cases)}
            files = [file for file in wanted if file.name in known]
            files.sort(key=lambda file: (file.script.irreversible is not None, file.name in hung))
        self._files = [file for file in files if file.name not in campaign.results]
        due = with_prerequisites(catalogue, self._files) if campaign.runs_prerequisites else self._files
        self._due = [file for file in due if file.name not in campaign.results]

    def plan(self) -> list[Planned]:
        for text in self._news:
            self._observer.say(text)
        return self._planned()

    def _planned(self) -> list[Planned]:
        catalogue = self._campaign.catalogue
        return plan(self._due, self._target, catalogue, allows_irreversible=self._options.allow_irreversible)

    @property
    def unwritten(self) -> list[Required]:
        """What Part 5 lists for the profiles that were asked for, and has no script."""
        asked = set(self._options.profiles)
        return [each for each in self.record.required if not each.has_script and asked & set(each.profiles)]

    @property
    def bench(self) -> Bench | None:
        """While it is open. Another thread may only look at it."""
        return self._campaign.bench

    def stop(self, *, at_once: bool = False) -> None:
        """Breaks off the current case, cleans up and writes the report. `at_once` skips the clean-up."""
        self._campaign.stop(at_once=at_once)

    def skip(self) -> None:
        """Breaks off the current case, which is inconclusive, and goes on after its clean-up."""
        self._campaign.skip()

    def run(self) -> int:
        """Returns the exit code of `octt run`."""
        campaign, upcoming = self._campaign, self._upcoming()
        with ExitStack() as stack:
            stack.callback(campaign.close)
            if self._files:
                campaign.open(self._files[0].system)
            folder = ReportFolder(self._path, self.record, self._known_failures, is_deferred=True)
            stack.callback(folder.release)
            if self._version_on_disk() != self._version_read:
                raise UsageError("another run has just added to these results. Try again.")
            try:
                if self._files and self._is_resumed:
                    require_same_device(self.record, campaign, allows_mixing=self._options.allow_mixed)
            except NoStation as absence:
                self._observer.say(str(absence))
                return 3
            except KeyboardInterrupt:
                return 3
            folder.begin()
            for text in self._news:
                self._observer.say(text)
            self._observer.run_started(Agenda(folder.path, upcoming, isinstance(self._target, Simulation)))
            return self._run_into(folder)

    def _upcoming(self) -> list[Upcoming]:
        target, catalogue = self._target, self._campaign.catalogue
        guesses = {each.file.name: each for each in self._planned()} if isinstance(target, ConfigFile) else {}
        is_by_hand = isinstance(target, ConfigFile) and target.config.operator.kind == "prompt"
        upcoming = []
        for file in self._due:
            guess = guesses.get(file.name)
            asks = is_by_hand and needs_person(catalogue, file) and not (guess and guess.exclusion)
            upcoming.append(Upcoming(file.name, file.script.name, asks, guess.seconds if guess else None))
        return upcoming

    def _run_into(self, folder: ReportFolder) -> int:
        campaign, observer = self._campaign, self._observer
        failed: list[str] = []

        def keep(finished: Finished) -> None:
            result = finished.result
            folder.add(finished)
            if not campaign.is_gone or finished.trace:
                observer.case_finished(result)
            if self._options.exit_first and result.verdict in ("fail", "error") and not result.is_excused:
                failed.append(result.id)
                campaign.stop()

        campaign.on_finished = keep
        is_complete, said = False, ""
        try:
            for file in self._files:
                campaign.run(file)
            is_complete = True
        except KeyboardInterrupt:
            is_complete = all(file.name in campaign.results for file in self._files) and not any(
                each.cut_short for each in campaign.results.values()
            )
            if failed and not is_complete:
                observer.say(f"The run stops at its first failure, {failed[0]}.")
        except CannotWrite as trouble:
            said = str(trouble)
            observer.say(f"{trouble} The run stops here. Mend that, and go on with --resume.")
        finally:
            if campaign.is_gone:
                observer.say("The system under test is not reachable, so the run stops here. Go on with --resume.")
            if campaign.owes:
                observer.say("The station is not yet as it was found. `octt restore` or the next run puts it back.")
            campaign.close()
            try:
                observer.run_finished(self.record, folder.finish(interrupted=not is_complete))
            except CannotWrite as trouble:
                if str(trouble) != said:
                    observer.say(f"{trouble} Mend that, and finish the report with --resume.")
                self.record.interrupted = True
        return self.record.exit_code
