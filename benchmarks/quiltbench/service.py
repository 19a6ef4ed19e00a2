"""What the suites that measure the service share: its API, its database, and one sweep."""

import http.client
import json
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

import psycopg

from quiltbench.commands import post
from quiltbench.timing import require


def get(url: str, path: str) -> Any:
    connection = http.client.HTTPConnection(urlsplit(url).netloc)
    try:
        connection.request("GET", f"/api/v1{path}")
        response = connection.getresponse()
        require(response.status == 200, f"GET {path} succeeds")
        return json.load(response)
    finally:
        connection.close()


def submit(url: str, **spec: object) -> int:
    body = json.dumps({"kind": "logical-failure", **spec}).encode()
    return int(post(f"{url}/api/v1/experiments", body, "application/json")["id"])


def wait(url: str, experiment: int) -> None:
    """Polls as often as `quilt run` does."""
    while (found := get(url, f"/experiments/{experiment}"))["status"] in ("queued", "running"):
        time.sleep(1 if found["progress"].get("secondsLeft", 0) > 4 else 0.2)
    require(found["status"] == "completed", "the experiment completes")


def connect(data_dir: Path) -> psycopg.Connection[tuple[Any, ...]]:
    port, password = ((data_dir / f"database.{name}").read_text().strip() for name in ("port", "password"))
    return psycopg.connect(host="127.0.0.1", port=port, user="postgres", password=password, autocommit=True)


@dataclass(frozen=True)
class Sweep:
    """Exact matching on the toric code. Each point must spread over all threads."""

    shots: int
    distance: int = 32
    error_rates: tuple[float, ...] = (0.09, 0.1, 0.11)
    seed: int = 1

    def submit(self, url: str) -> int:
        return submit(url, distances=[self.distance], errorRates=self.error_rates, shots=self.shots, seed=self.seed)

    def failures(self, url: str) -> list[int]:
        """Runs it on a server, from submission to stored fits."""
        experiment = self.submit(url)
        wait(url, experiment)
        return [point["failures"] for point in get(url, f"/experiments/{experiment}/points")["points"]]

    def __str__(self) -> str:
        return f"d = {self.distance}, p = {self.error_rates}, {self.shots:,} shots a point."
