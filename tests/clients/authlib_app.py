"""A Flask app that signs people in with Authlib, on a loopback port.

It reads ISSUER, CLIENT_ID, CLIENT_SECRET and PORT from the environment.
"""

import os
import secrets

from authlib.integrations.flask_client import OAuth
from flask import Flask, redirect, render_template_string, session, url_for
from flask.typing import ResponseReturnValue

app = Flask(__name__)
app.secret_key = secrets.token_bytes()

vestibule = OAuth(app).register(
    "vestibule",
    client_id=os.environ["CLIENT_ID"],
    client_secret=os.environ["CLIENT_SECRET"],
    server_metadata_url=f"{os.environ['ISSUER']}/.well-known/openid-configuration",
    client_kwargs={"scope": "openid email profile"},
)


@app.get("/")
def home() -> ResponseReturnValue:
    if "user" not in session:
        return vestibule.authorize_redirect(url_for("callback", _external=True))
    page = '<h1>Hello {{ name }}, {{ email }}</h1><a href="/logout">Sign out</a>'
    return render_template_string(page, **session["user"])


@app.get("/callback")
def callback() -> ResponseReturnValue:
    token = vestibule.authorize_access_token()
    # One claim from each source. Authlib keeps the verified ID token's under "userinfo".
    session["user"] = {
        "name": token["userinfo"]["name"],
        "email": vestibule.userinfo(token=token)["email"],
    }
    session["id_token"] = token["id_token"]
    return redirect(url_for("home"))


@app.get("/logout")
def logout() -> ResponseReturnValue:
    del session["user"]
    return vestibule.logout_redirect(
        post_logout_redirect_uri=url_for("goodbye", _external=True),
        id_token_hint=session.pop("id_token"),
    )


@app.get("/goodbye")
def goodbye() -> ResponseReturnValue:
    vestibule.validate_logout_response()
    return "<h1>Goodbye</h1>"


if __name__ == "__main__":
    app.run(host="127.0.0.1", port=int(os.environ["PORT"]), load_dotenv=False)
