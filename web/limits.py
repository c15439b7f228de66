"""A limit on guessing that does not punish a classroom for sharing one address."""

from collections import OrderedDict
from dataclasses import dataclass, field
from math import ceil
from threading import Lock

from flask import current_app, request
from werkzeug.exceptions import TooManyRequests

from .site import site

_MOST_KEYS = 100_000
_Key = tuple[str | None, str | None]  # address and subject; None stands for any


@dataclass
class _Failures:
    times: OrderedDict[_Key, list[float]] = field(default_factory=OrderedDict)
    lock: Lock = field(default_factory=Lock)


@dataclass(frozen=True)
class Limiter:
    """Counts failures only, by subject: the account or roll being tried, and never the secret itself.

    An address gets `tries` at a subject in any `seconds`, and all addresses together ten times as many.
    An address with `flood` failures in all gets one try at each, so whoever types correctly still gets in.
    """

    name: str
    tries: int = 5
    seconds: int = 300
    flood: int = 200

    def check(self, subject: str) -> None:
        """Call before looking at the secret. Ends the request with 429 if the subject has to wait."""
        own, anywhere, address = self._keys(subject)
        with self._failures.lock:
            tries = 1 if self._wait(address, self.flood) else self.tries
            wait = max(self._wait(own, tries), self._wait(anywhere, 10 * self.tries))
        if wait:
            minutes = ceil(wait / 60)
            raise TooManyRequests(
                f"Too many wrong tries. Wait {minutes} minute{'s' * (minutes > 1)}, then try again.",
                retry_after=ceil(wait),
            )

    def failed(self, subject: str) -> None:
        times, kept = self._failures.times, max(self.flood, 10 * self.tries)
        with self._failures.lock:
            for key in self._keys(subject):
                times[key] = [*times.pop(key, []), site().now()][-kept:]
            while len(times) > _MOST_KEYS:
                times.popitem(last=False)

    def passed(self, subject: str) -> None:
        with self._failures.lock:
            self._failures.times.pop(self._keys(subject)[0], None)

    @property
    def _failures(self) -> _Failures:
        found: _Failures = current_app.extensions.setdefault(f"steelprep.limits.{self.name}", _Failures())
        return found

    def _keys(self, subject: str) -> tuple[_Key, _Key, _Key]:
        address, subject = request.remote_addr or "", subject.strip().casefold()[:200]
        return (address, subject), (None, subject), (address, None)

    def _wait(self, key: _Key, tries: int) -> float:
        times = self._failures.times.get(key, [])
        return max(0, times[-tries] + self.seconds - site().now()) if len(times) >= tries else 0
