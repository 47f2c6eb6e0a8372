"""Gives the bench to one job at a time."""

import asyncio
from pathlib import Path
from typing import Any

from octt.config.loading import ConfigFile
from octt.console.bodies import Choice, RunBody
from octt.console.contact_job import ContactJob
from octt.console.errors import Conflict
from octt.console.job import Job
from octt.console.offer import target_of
from octt.console.run_job import RunJob
from octt.support.errors import UsageError

_GLANCE = 0.05  # seconds


class Controller:
    def __init__(self, config: Path | None) -> None:
        self.config = config
        self.run: RunJob | None = None  # the latest, also once it is over
        self.contact: ContactJob | None = None
        self._is_closing = False
        self._turn = asyncio.Lock()

    @property
    def active(self) -> Job | None:
        return next((job for job in (self.run, self.contact) if job and job.is_active), None)

    def running(self) -> RunJob:
        if self.run is None or not self.run.is_active:
            raise Conflict("No run is going on.")
        return self.run

    def _require_free(self) -> None:
        if self._is_closing:
            raise Conflict("The console is shutting down.")
        if self.run and self.run.is_active:
            raise Conflict("A run is going on. Stop it first.")

    async def start_run(self, body: RunBody) -> None:
        async with self._turn:
            self._require_free()
            job = await asyncio.to_thread(RunJob, body, self.config)
            if device := self.contact and self.contact.connected_device():
                job.take_over(device)
            await self.disconnect()
            self._require_free()
            self.run = job
            job.start()

    async def connect(self, choice: Choice) -> None:
        async with self._turn:
            self._require_free()
            target = await asyncio.to_thread(target_of, self.config, choice)
            if not isinstance(target, ConfigFile) or target.config.station is None:
                raise UsageError("Only a configured station connects outside a run.")
            job = await asyncio.to_thread(ContactJob, target)
            await self.disconnect()
            self._require_free()
            self.contact = job
            job.start()

    async def disconnect(self) -> None:
        if self.contact and self.contact.is_active:
            self.contact.stop()
            await ended(self.contact)

    def close(self, *, at_once: bool = False) -> None:
        self._is_closing = True
        if job := self.active:
            job.stop(at_once=at_once)

    def view(self) -> dict[str, Any]:
        job, contact = self.active, self.contact
        return {
            "connection": (job and job.connection_view()) or {"state": "closed"},
            "contact": contact
            and {
                "is_active": contact.is_active,
                "has_features": contact.reported is not None,
                "error": contact.error,
                "messages": list(contact.messages),
            },
            "prompt": job and job.prompt_view(),
            "run": self.run and self.run.view(),
        }


async def ended(job: Job) -> None:
    while job.is_active:  # noqa: ASYNC110 (a thread that waited would keep the process from ending)
        await asyncio.sleep(_GLANCE)
