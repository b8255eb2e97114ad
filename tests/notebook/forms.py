"""Clicking and typing in a view, with no browser."""

import re
from html import unescape

from infillcalc import open_sheet
from infillcalc.notebook.form import Form
from infillcalc.notebook.view import Event


def opened(name, inputs, *keys):
    page = open_sheet(name, inputs)
    form = Form(page._session)
    for key in ("verdict", *keys):
        page.show(key)
    return page, form


def do(view, action, name="", at="", **more):
    view.act(action, Event(name, at, **more))


def put(form, name, text, at=""):
    do(form, "set", name, at, value=text)


def choose(form, spots):
    do(form, "building", "choose", spots)


def pictured(form):
    """What the drawing says of each thing in it."""
    return "".join(re.findall("<title>.*?</title>", form.html()))


def words(view):
    return unescape(re.sub("<[^>]*>", "", view.html()))


def box(form, name):
    """What a field shows, or None if it is hidden."""
    field = re.search(rf'<div data-name="{name}"([^>]*)>.*?(<input [^>]*|<option [^>]*selected)', form.html())
    return None if "hidden" in field[1] else unescape(re.search(r'value="([^"]*)"', field[2])[1])
