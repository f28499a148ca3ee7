"""The pages and what their forms do."""

from __future__ import annotations

import datetime
import io
from functools import cache
from pathlib import Path

from flask import Blueprint, abort, current_app, g, redirect, request, send_file
from flask.typing import ResponseReturnValue
from jinja2 import ChoiceLoader, Environment, PackageLoader

from auditor.reporting import checklist, comparison, files
from auditor.reporting.html_report import environment
from auditor.reporting.lookups import lookups
from auditor.reporting.outline import problems
from auditor.review import decisions
from auditor.review.standing import Standing
from auditor.submission import template
from auditor.submission.contract import BUILDING
from auditor.submission.problems import InputError, Problem
from auditor.text import Language, Text
from auditor.version import __version__
from auditor.web import forms, uploads
from auditor.web.audits import Audit, audited, compared, with_facts
from auditor.web.store import Project, StaleError, Store

PAGES = Blueprint("pages", __name__)

_STALE = Text(
    "Kaydedilmedi: proje bu arada başka bir sekmede değişti. Sayfa yenilendi ve yazdıklarınız duruyor; gözden "
    "geçirip yeniden kaydedin.",
    "Not saved: the project was changed in another tab meanwhile. The page is now up to date and still has what you "
    "typed; look it over and save again.",
)
_OTHER_AUDIT = Text(
    "Kaydedilmedi: denetim bu arada değişti (yeni revizyon ya da bina bilgisi). Yanıtları yeni bulgulara göre "
    "yeniden işaretleyin. Yazdığınız açıklamalar: {reasons}",
    "Not saved: the audit has changed meanwhile (a new revision, or a fact of the building). Choose your answers "
    "again for the new findings. The reasons that you typed: {reasons}",
)


@cache
def _environment(language: Language) -> Environment:
    return environment(language).overlay(
        loader=ChoiceLoader([PackageLoader("auditor.web"), PackageLoader("auditor.reporting")])
    )


def rendered(name: str, **values: object) -> str:
    return _environment(g.language).get_template(name).render({"errors": (), "notice": ""} | values)


def _store() -> Store:
    store: Store = current_app.config["STORE"]
    return store


def _project(identity: str) -> Project:
    return _store().project(identity) or abort(404)


def _file(project: Project, number: int) -> Path:
    if not 1 <= number <= len(project.revisions):
        abort(404)
    return _store().file_of(project, project.revisions[number - 1])


def _audit(project: Project, number: int) -> Audit:
    return audited(_file(project, number), tuple(project.facts.items()))


def _seen(audit: Audit) -> str:
    """A form names findings by position, which holds only for this audit."""
    return f"{__version__} {audit.result.submission.digest}"


@PAGES.get("/")
def index(errors: tuple[Problem, ...] = ()) -> str:
    projects, unread = _store().projects()
    return rendered("index.html", projects=projects, errors=(*errors, *unread), typed=request.form)


@PAGES.get("/template")
def blank_workbook() -> ResponseReturnValue:
    return _download(template.workbook(g.language), Text("proje.xlsx", "project.xlsx")[g.language])


@PAGES.post("/projects")
def create() -> ResponseReturnValue:
    try:
        packed, names = uploads.packed(request.files.getlist("files"))
        declared = uploads.validated(packed, {}).tables["building"]["name"].iloc[0]
    except InputError as error:
        return index(error.problems), 422
    name = " ".join(request.form.get("name", "").split())[:200] or (declared if isinstance(declared, str) else names[0])
    return redirect(f"/projects/{_store().create(name, packed, names).id}", 303)


@PAGES.get("/projects/<identity>")
@PAGES.get("/projects/<identity>/<int:number>")
def show(identity: str, number: int | None = None, typed: forms.Form | None = None, **messages: object) -> str:
    project, language = _project(identity), g.language
    number = len(project.revisions) if number is None else number
    audit = _audit(project, number)
    result, review = audit.result, Standing(audit.result, project.decisions)
    changes = (
        compared(_file(project, number - 1), _file(project, number), tuple(project.facts.items()))
        if number > 1
        else None
    )
    return rendered(
        "project.html",
        project=project,
        number=number,
        result=result,
        review=review,
        problems=problems(result, language),
        lookups=lookups(result, language),
        report_address=f"/projects/{identity}/{number}/html",
        changes=changes,
        comparison=comparison,
        facts=forms.facts_of(result, audit.given, language),
        questions=forms.questions_of(review, language),
        typed=typed or forms.Form(),
        seen=_seen(audit),
        by=project.decisions[-1].by if project.decisions else "",
        today=datetime.date.today().isoformat(),
        **messages,
    )


@PAGES.post("/projects/<identity>/revisions")
def revise(identity: str) -> ResponseReturnValue:
    project = _project(identity)
    try:
        packed, names = uploads.packed(request.files.getlist("files"))
        uploads.validated(packed, project.facts)
    except InputError as error:
        return show(identity, errors=error.problems), 422
    _store().add_revision(identity, packed, names)
    return redirect(f"/projects/{identity}", 303)


@PAGES.post("/projects/<identity>/facts")
def set_facts(identity: str) -> ResponseReturnValue:
    project = _project(identity)
    typed = {name: request.form.get(f"fact-{name}", project.facts.get(name, "")).strip() for name in BUILDING.names}
    facts = {name: value for name, value in typed.items() if value}
    try:
        for number in range(1, len(project.revisions) + 1):
            with_facts(_file(project, number), facts)
        _store().set_facts(identity, request.form.get("state", ""), facts)
    except InputError as error:
        return show(identity, typed=request.form, errors=error.problems), 422
    except StaleError:
        return show(identity, typed=request.form, notice=_STALE[g.language]), 409
    return redirect(f"/projects/{identity}", 303)


@PAGES.post("/projects/<identity>/decisions")
def decide(identity: str) -> ResponseReturnValue:
    project, form = _project(identity), request.form
    audit = _audit(project, len(project.revisions))
    if form.get("seen") != _seen(audit):
        reasons = " | ".join(value for name, value in form.items() if name.startswith("reason-") and value)
        return show(identity, notice=_OTHER_AUDIT.format(reasons=reasons or "–")[g.language]), 409
    try:
        if form.get("state") != project.state:
            raise StaleError
        made = forms.decisions_in(form, Standing(audit.result, project.decisions), g.language)
        _store().add_decisions(identity, project.state, made)
    except InputError as error:
        return show(identity, typed=form, errors=error.problems), 422
    except StaleError:
        return show(identity, typed=form, notice=_STALE[g.language]), 409
    return redirect(f"/projects/{identity}", 303)


@PAGES.get("/projects/<identity>/<int:number>/<document>")
def download(identity: str, number: int, document: str) -> ResponseReturnValue:
    project = _project(identity)
    stem = f"{files.as_file_name(project.name)}-{number}"
    if document == "review":
        return _download(decisions.as_bytes(project.decisions), f"{files.as_file_name(project.name)}-review.json")
    if document == "upload":
        return _download(_file(project, number).read_bytes(), f"{stem}.zip")
    if document not in (*files.FORMATS, "checklist.pdf", "checklist.xlsx"):
        abort(404)
    result = _audit(project, number).result
    review = Standing(result, project.decisions)
    if document in files.FORMATS:
        content = files.render(document, result, g.language, review)
        return content if document == "html" else _download(content, stem + files.FORMATS[document].ending)
    listed = checklist.of_audit(result, g.language, review)
    return _download(files.render_checklist(document.partition(".")[2], listed), f"{stem}-{document}")


def _download(content: bytes, name: str) -> ResponseReturnValue:
    return send_file(io.BytesIO(content), download_name=name, as_attachment=True)
