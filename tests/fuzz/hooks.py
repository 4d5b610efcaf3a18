"""Gives schemathesis a live credential for each API, so that it gets past the 401s."""

import email
import email.policy
import os
import re
import time
import uuid
from pathlib import Path

import requests
import schemathesis

URL = os.environ["FUZZ_URL"]
KEY = os.environ["FUZZ_KEY"]
PASSWORD = "Quiet-Harbour-42!"


def post(path, **body):
    reply = requests.post(URL + path, json=body, timeout=30)
    reply.raise_for_status()
    return reply


def registration_code(address):
    post("/api/auth/request-code", email=address)
    for _ in range(600):
        for file in Path("data/mail").glob("*.eml"):
            if address.encode() in (raw := file.read_bytes()):
                mail = email.message_from_bytes(raw, policy=email.policy.default)
                text = mail.get_body("plain").get_content()
                return re.search(r"^\s*([A-Z0-9]{6})\s*$", text, re.MULTILINE)[1]
        time.sleep(0.1)
    raise TimeoutError(f"no mail came for {address}")


def register(name):
    """Makes a verified user, and gives their address and password."""
    user = {"email": f"{name}@example.com", "password": PASSWORD}
    code = registration_code(user["email"])
    post("/api/auth/register", username=name, registrationCode=code, **user)
    return user


def sign_in(api):
    """Gives a new user's access token for `api`, and the CSRF token if there is one."""
    user = register(uuid.uuid4().hex[:16])
    match api:
        case "Cookie API":
            reply = post("/auth/login", device=str(uuid.uuid4()), **user)
            return reply.cookies["access_token"], None
        case "Code API":
            reply = post("/api/auth/login", username=user["email"], password=PASSWORD)
            return reply.json()["token"], None
        case "Org API":
            return post("/api/v1/auth/login", **user).json()["accessToken"], None
        case _:
            session = post("/api/auth/login", **user).json()
            return session["token"], session["csrfToken"]


def is_live(token):
    headers = {"Authorization": f"Bearer {token}"}
    return requests.get(URL + "/forward-auth", headers=headers, timeout=30).ok


@schemathesis.auth(refresh_interval=None)
class Credentials:
    sessions = {}  # noqa: RUF012 (shared on purpose)

    def get(self, case, context):
        if "security" not in case.operation.definition.raw:
            return None
        if case.path in ("/introspect", "/metrics") or case.path.startswith("/admin/"):
            return KEY, None
        api = case.operation.tags[0]
        # The run itself signs out, changes passwords and deletes users.
        if api not in self.sessions or not is_live(self.sessions[api][0]):
            self.sessions[api] = sign_in(api)
        return self.sessions[api]

    def set(self, case, session, context):
        token, csrf_token = session
        if case.operation.tags == ["Cookie API"]:
            case.cookies["access_token"] = token
        else:
            case.headers["Authorization"] = f"Bearer {token}"
        if csrf_token:
            case.headers["X-CSRF-Token"] = csrf_token


@schemathesis.hook
def before_call(context, case, kwargs):
    """The server calls a webhook's URL, so a generated one that it might take becomes its own."""
    url = case.body.get("url") if isinstance(case.body, dict) else None
    if "/webhooks" in case.path and isinstance(url, str) and "://" in url:
        case.body["url"] = URL + "/hooks"


# The user whom the dictionaries in schemathesis.toml name.
register("ada")
