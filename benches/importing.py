"""Imports a file of users, then one ten times as long, while someone keeps signing in."""

import argparse
import json
import os
import random
import subprocess
import sys
import tempfile
import time
import uuid
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from statistics import median
from threading import Event
from typing import TextIO

from servers import Vestibule

ROOT = Path(__file__).resolve().parent.parent
TARGET = ROOT / os.environ.get("CARGO_TARGET_DIR", "target")
MAX_RATIO = 12
MAX_MEGABYTES = 200
HASH = "$2b$10$9YiN1Wz4kWzoj9A1aCKFGexhqP68LrWJgsGndgrG73wDJ/vCVSCMG"
GROUPS = [("Members", "20"), ("Staff", "100"), ("", ""), ("", ""), ("", "")]

Rows = Iterator[dict[str, str]]


def users(count: int, ordered: bool, random_ids: bool) -> Rows:
    rng = random.Random(count)
    for number in range(1, count + 1):
        name = f"user{number}" if ordered else f"{rng.getrandbits(32):08x}.{number}"
        group, discount = rng.choice(GROUPS)
        yield {
            "id": str(uuid.UUID(int=rng.getrandbits(128)) if random_ids else number),
            "email": f"{name}@example.com",
            "username": name,
            "first_name": "Zoë",
            "last_name": "Müller",
            "password_hash": HASH,
            "email_verified": "true",
            "created_at": "2021-03-04T10:00:00Z",
            "group": group,
            "discount_percent": discount,
        }


def write_csv(file: TextIO, rows: Rows) -> None:
    for index, row in enumerate(rows):
        if index == 0:
            print(*row, sep=",", file=file)
        print(*row.values(), sep=",", file=file)


def write_json(file: TextIO, rows: Rows) -> None:
    file.writelines(("," if index else "[") + json.dumps(row) for index, row in enumerate(rows))
    file.write("]")


def sign_in_until(server: Vestibule, done: Event) -> list[float]:
    """The seconds that each took. One that is refused fails the run."""
    times = []
    while not done.wait(0.2):
        started = time.monotonic()
        server.log_in(1, "token")
        times.append(time.monotonic() - started)
    return times


def measure(options: argparse.Namespace, count: int) -> tuple[float, float]:
    """Seconds and peak megabytes for an import into a new SQLite database."""
    # Not in /tmp, which may be memory, where a commit costs nothing.
    TARGET.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=TARGET) as folder, ThreadPoolExecutor(1) as pool:
        server, done = Vestibule(Path(folder), False, options.binary, 2), Event()
        with open(server.folder / "users", "w", encoding="utf-8") as file:
            (write_json if options.json else write_csv)(file, users(count, options.ordered, options.random_ids))
        os.sync()
        with server:
            signing_in, start = pool.submit(sign_in_until, server, done), time.monotonic()
            command = [options.binary, "import", "users"]
            child = subprocess.Popen(command, cwd=server.folder, env=server.environment, stdout=subprocess.PIPE, text=True)
            _, status, usage = os.wait4(child.pid, 0)
            seconds = time.monotonic() - start
            done.set()
            waits, summary = signing_in.result(), child.communicate()[0]
    if status != 0 or f"Imported: {count}\n" not in summary:
        sys.exit(f"the import failed:\n{summary}")
    megabytes = usage.ru_maxrss * 1024 / 1e6
    served = f"{len(waits)} sign-ins, median {median(waits):.2f} s, slowest {max(waits):.2f} s"
    print(f"{count:>9,} users  {seconds:6.1f} s  {megabytes:5.1f} MB  {served}")
    return seconds, megabytes


def build() -> Path:
    subprocess.run(["cargo", "build", "--release", "--locked"], cwd=ROOT, check=True)
    return TARGET / "release" / "vestibule"


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/bench-import", description=__doc__)
    parser.add_argument("binary", nargs="?", type=Path, help="default: build a release")
    parser.add_argument("--users", type=int, default=1_000_000, help="in the longer file")
    parser.add_argument("--json", action="store_true", help="a JSON array instead of CSV")
    parser.add_argument("--ordered", action="store_true", help="numbered addresses, nearly in order")
    parser.add_argument("--scattered", dest="ordered", action="store_false", help="random addresses, the default")
    parser.add_argument("--random-ids", action="store_true", help="UUIDs as the old ids, instead of numbers")
    options = parser.parse_args()
    options.binary = (options.binary or build()).resolve()

    short, _ = measure(options, options.users // 10)
    long, megabytes = measure(options, options.users)
    print(f"{long / short:.1f} times as long (at most {MAX_RATIO})")
    print(f"{megabytes:.1f} MB at the peak (under {MAX_MEGABYTES})")
    if long / short > MAX_RATIO or megabytes >= MAX_MEGABYTES:
        sys.exit("the import missed its target")


if __name__ == "__main__":
    main()
