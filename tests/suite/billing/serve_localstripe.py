"""Serves localstripe on a free loopback port, and prints the port.

Its own command binds every interface, and keeps its data in one file for the whole machine.
"""

import socket

from aiohttp import web
from localstripe.resources import Store
from localstripe.server import app

Store.dump_to_disk = lambda _store: None

listener = socket.create_server(("127.0.0.1", 0))
print(listener.getsockname()[1], flush=True)
web.run_app(app, sock=listener, print=None)
