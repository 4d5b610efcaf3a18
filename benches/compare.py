"""Measures Vestibule beside Better Auth, and prints each figure with its target."""

import argparse
import random
import re
import statistics
import subprocess
import tempfile
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from load import Load, Result, request, send_and_close
from servers import DOMAIN, Peer, Server, Vestibule

USERS = 500
KINDS = {"token": "opaque token", "cookie": "browser cookie", "jwt": "JWT"}


def report(measure: str, figure: object, target: str = "", is_met: bool = True) -> None:
    verdict = f"{target}: {'met' if is_met else 'MISSED'}" if target else ""
    print(f"| {measure} | {figure} | {verdict} |", flush=True)


@dataclass
class Bench:
    folder: Path
    builds: dict[str, Path]
    hashers: dict[str, Path]
    seconds: int

    def vestibule(self, postgres: bool = False, users: int = USERS, build: str = "default") -> Vestibule:
        return Vestibule(self.folder, postgres, self.builds[build], users)

    def measure(self, server: Server, requests: Sequence[str], expected: str = DOMAIN, connections: int = 64) -> Result:
        """After a second's warm-up, which the peer's JIT compiler needs."""
        Load(server.port, requests[-USERS:], expected, 1, connections).result()
        return Load(server.port, requests, expected, self.seconds, connections).result()

    def checks(self) -> None:
        for name, postgres in [("SQLite", False), ("PostgreSQL", True)]:
            with Peer(self.folder, postgres) as peer:
                theirs = self.measure(peer, peer.checks(USERS))
            report(f"Session checks, {name}: the peer", theirs)
            with self.vestibule(postgres) as server:
                for kind, label in KINDS.items():
                    ours = self.measure(server, server.checks(USERS, kind))
                    times, target = ours.rate / theirs.rate, 15 if postgres or kind == "jwt" else 25
                    report(f"Session checks, {name}: {label}", f"{ours}; {times:.1f} times the peer", f"{target} times", times >= target)

    def sign_ins(self) -> None:
        with Peer(self.folder, False) as peer:
            peer.checks(100)
            theirs = self.measure(peer, peer.sign_ins(100), connections=16)
            report("Sign-ins: the peer", f"{theirs}; peak memory {peer.megabytes('VmHWM'):.0f} MB")
        for build in self.builds:
            bare = float(subprocess.check_output(self.hashers[build]))
            with self.vestibule(build=build) as server:
                ours = self.measure(server, server.sign_ins(USERS), connections=16)
            share, times = ours.rate / bare, ours.rate / theirs.rate
            figure = f"{ours}; {share:.0%} of {bare:.0f} bare hashes/s; {times:.2f} times the peer"
            target = "90% and 1.3 times" if build == "simd" else "90%"
            report(f"Sign-ins: {build} build", figure, target, share >= 0.9 and (build != "simd" or times >= 1.3))

    def others(self) -> None:
        with self.vestibule() as server:
            page = server.call("GET", "/login")[0]
            assets = set(re.findall(r'"(/assets/[^"]+)"', page))
            size = sum(wire_size(server, path) for path in ["/login", *assets])
            report("The sign-in page and its assets, with headers", f"{size / 1000:.1f} KB", "20 KB", size <= 20_000)
            report("Renders of the sign-in page", self.measure(server, [request("GET", "/login")], "<h1>Sign in"))

            tokens = [{"refreshToken": reply["refreshToken"]} for reply in server.log_in(USERS, "token")]
            refreshes = [request("POST", "/api/auth/refresh", body=body) for body in tokens]
            report("Refreshes", Load(server.port, refreshes, DOMAIN, self.seconds, 16, rotate=True).result())

            checks = server.checks(USERS, "token")
            quiet = self.measure(server, checks, connections=16)
            flood = Load(server.port, server.sign_ins(USERS), DOMAIN, self.seconds + 2, 200)
            busy = self.measure(server, checks, connections=16)
            figure = f"{busy.p99_ms:.1f} ms, against {quiet.p99_ms:.1f} ms; {flood.result().rate:.0f} sign-ins/s meanwhile"
            report("Session check p99 in a flood of sign-ins", figure, "under 10 times", busy.p99_ms < 10 * quiet.p99_ms)

    def start(self) -> None:
        def start_and_idle(server: Server) -> tuple[float, float]:
            with server:
                time.sleep(1)
                return server.start_ms, server.megabytes()

        def medians(server: Server) -> list[float]:
            return [statistics.median(values) for values in zip(*(start_and_idle(server) for _ in range(3)))]

        (their_ms, their_mb), (ms, mb) = medians(Peer(self.folder, False)), medians(self.vestibule())
        report("Start to first reply", f"{ms:.0f} ms; the peer {their_ms:.0f} ms", "a fifth", ms * 5 <= their_ms)
        report("Memory, idle", f"{mb:.1f} MB; the peer {their_mb:.0f} MB", "20 MB", mb <= 20)

    def memory(self) -> None:
        with self.vestibule() as server:
            flood = Load(server.port, server.sign_ins(USERS), DOMAIN, self.seconds, 200).result()
            peak = server.megabytes("VmHWM")
            report("Memory, 200 sign-ins at once", f"{peak:.0f} MB; {flood.wrong} refused", "100 MB", peak <= 100)

            mix = [*server.checks(USERS, "token"), *[request("GET", "/login")] * 100]
            random.shuffle(mix)
            heads = [raw.replace("GET", "HEAD", 1) for raw in mix]
            abandoned = [*mix, *server.sign_ins(5), server.sign_ins(1)[0][:-10]]
            count, sizes = 0, []
            while count < 1_000_000:
                send_and_close(server.port, heads, 2000, await_reply=True)
                send_and_close(server.port, abandoned, 2000, await_reply=False)
                # Long enough for the hashing threads to give their memory back.
                result = Load(server.port, mix, "", 5).result()
                if not result.correct:
                    raise RuntimeError("the server has stopped answering")
                count += 4000 + result.correct
                sizes.append(server.megabytes())
            figure = f"{sizes[0]:.1f} MB after the first round of {len(sizes)}, {sizes[-1]:.1f} MB after the last"
            report(f"Memory over {count:,} requests, HEAD and abandoned ones too", figure, "flat", sizes[-1] <= sizes[0] * 1.1)

    def scale(self) -> None:
        rates = []
        for users in (100_000, 1_000_000):
            server = self.vestibule(users=users)
            checks = random.sample(server.plant_sessions(users), min(users, 300_000))
            with server:
                result = self.measure(server, checks)
            rates.append(result.rate)
            report(f"Session checks among {users:,} users and sessions", result)
        report("A million against 100,000", f"{rates[1] / rates[0]:.0%}", "80%", rates[1] >= 0.8 * rates[0])


def wire_size(server: Server, path: str) -> int:
    sizes = subprocess.check_output(
        ["curl", "-s", "-o", "/dev/null", "-w", "%{size_header} %{size_download}", f"http://127.0.0.1:{server.port}{path}"]
    )
    return sum(map(int, sizes.split()))


def main() -> None:
    parts = ["checks", "sign_ins", "others", "start", "memory", "scale"]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("programs", type=Path, help="holds vestibule-BUILD and hashing-BUILD")
    parser.add_argument("--only", choices=parts, nargs="+", default=parts)
    parser.add_argument("--seconds", type=int, default=5, help="for each measurement")
    options = parser.parse_args()

    def programs(name: str) -> dict[str, Path]:
        return {path.name.split("-")[1]: path.resolve() for path in sorted(options.programs.glob(f"{name}-*"))}

    print("| Measure | Figure | Target |\n| --- | --- | --- |")
    # Beside the programs and not in /tmp, which may be memory, where a commit costs nothing.
    with tempfile.TemporaryDirectory(dir=options.programs) as folder:
        bench = Bench(Path(folder).resolve(), programs("vestibule"), programs("hashing"), options.seconds)
        for part in options.only:
            getattr(bench, part)()


if __name__ == "__main__":
    main()
