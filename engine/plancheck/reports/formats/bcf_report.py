"""BCF 2.1: each correction as a topic that selects its element in the designer's model."""

import datetime
import io
import re
import uuid
import zipfile
from collections.abc import Iterable, Sequence
from pathlib import PurePath
from textwrap import shorten
from xml.etree.ElementTree import Element as XmlElement

from plancheck.buildings.model import Element
from plancheck.checking.findings import Finding
from plancheck.checking.outcomes import Outcome
from plancheck.errors import refuse
from plancheck.quantities.printing import UnitSystem
from plancheck.reports.content import wording
from plancheck.reports.content.provenance import project_name, provenance_lines
from plancheck.reports.content.worded_findings import worded_finding
from plancheck.reports.formats.checklist_report import remark_line
from plancheck.reports.formats.xml_text import node, xml_bytes
from plancheck.reviews.comments import Remark
from plancheck.reviews.review import Review

_GLOBAL_ID = re.compile(r"[0-9A-Za-z_$]{22}")
_NAMESPACE = uuid.uuid5(uuid.NAMESPACE_OID, "plancheck")
_FIRST_ZIP_DAY = datetime.date(1980, 1, 1)
_VIEWPOINT = "viewpoint.bcfv"
_UNIX = 3
_TITLE_CHARACTERS = 120


def bcf_report(review: Review, units: UnitSystem | None = None, date: datetime.date | None = None) -> bytes:
    report = review.report
    everything = (element for elements in report.building.elements.values() for element in elements)
    modelled = {(item.kind, item.id): item for item in everything if item.from_ifc and _GLOBAL_ID.fullmatch(item.id)}
    if not modelled:
        remedy = "Check the model itself, or choose another format."
        raise refuse(None, "BCF points at the elements of an IFC model, and this building has none.", remedy)
    topics = _Topics(review, units, date or _FIRST_ZIP_DAY, modelled)
    topics.add_summary()
    for correction in review.corrections:
        topics.add_finding(correction.finding, "Open")
    for remark in review.remarks:
        topics.add_remark(remark)
    corrected = {correction.finding for correction in review.corrections}
    corrected.update(other for correction in review.corrections for other in review.folded_into(correction.finding))
    for finding in report.findings_with(Outcome.FAIL):
        if finding not in corrected:
            topics.add_finding(finding, "Closed")
    version = node(None, "Version", VersionId="2.1")
    node(version, "DetailedVersion", "2.1")
    return _zipped({"bcf.version": xml_bytes(version)} | topics.files)


class _Topics:
    def __init__(
        self, review: Review, units: UnitSystem | None, date: datetime.date, modelled: dict[tuple[str, str], Element]
    ) -> None:
        self._review = review
        self._units = units
        self._date = date
        self._modelled = modelled
        self.files: dict[str, bytes] = {}

    def add_summary(self) -> None:
        review, report = self._review, self._review.report
        lines = [
            *wording.standing_lines(review),
            *(f"Question: {item.question} {wording.some(item.labels)}".strip() for item in report.questions),
            *dict.fromkeys(f"To be decided: {item.citation.clause} {item.title}" for item in review.undecided),
            *(f"Not checked: {omission}" for omission in report.not_checked),
            *provenance_lines(report),
            wording.DISCLAIMER,
        ]
        title = f"Plan review of {project_name(report.building)}: {review.verdict.words}"
        self._add(["summary"], title, lines, "Comment", "Open")

    def add_finding(self, finding: Finding, status: str) -> None:
        words = worded_finding(self._review, finding, self._units)
        title = f"{words.clause}, {words.element}: {words.title}"
        self._add(
            [finding.pack, finding.rule, finding.kind, finding.element],
            f"{words.number}. {title}" if words.number else title,
            [f"Result: {words.outcome_words}", *words.details, words.citation],
            "Issue",
            status,
            words.number,
            self._modelled.get((finding.kind, finding.element)),
        )

    def add_remark(self, remark: Remark) -> None:
        title = shorten(remark_line(remark), _TITLE_CHARACTERS, placeholder="...")
        self._add(["reviewer", str(remark.number)], title, [remark_line(remark)], "Issue", "Open", remark.number)

    def _add(
        self,
        identity: Sequence[str],
        title: str,
        lines: Iterable[str],
        sort: str,
        status: str,
        number: int | None = None,
        element: Element | None = None,
    ) -> None:
        # Figures are no part of the GUID, so a later round updates the topic that the designer already has.
        guid = uuid.uuid5(_NAMESPACE, ascii([project_name(self._review.report.building), *identity]))
        markup = node(None, "Markup")
        if element and element.source:
            model = node(node(markup, "Header"), "File", isExternal="true")
            node(model, "Filename", PurePath(element.source.file).name)
        topic = node(markup, "Topic", Guid=guid, TopicType=sort, TopicStatus=status)
        node(topic, "Title", title)
        if number:
            node(topic, "Index", number)
        node(topic, "CreationDate", f"{self._date}T00:00:00")
        node(topic, "CreationAuthor", "plancheck")
        node(topic, "Description", *lines)
        if element:
            view = uuid.uuid5(guid, "viewpoint")
            node(node(markup, "Viewpoints", Guid=view), "Viewpoint", _VIEWPOINT)
            self.files[f"{guid}/{_VIEWPOINT}"] = xml_bytes(_viewpoint(view, element))
        self.files[f"{guid}/markup.bcf"] = xml_bytes(markup)


def _viewpoint(guid: uuid.UUID, element: Element) -> XmlElement:
    root = node(None, "VisualizationInfo", Guid=guid)
    components = node(root, "Components")
    # Rooms and openings are hidden in most viewers unless the viewpoint asks for them.
    node(components, "ViewSetupHints", SpacesVisible="true", OpeningsVisible="true")
    node(node(components, "Selection"), "Component", IfcGuid=element.id)
    node(components, "Visibility", DefaultVisibility="true")
    return root


def _zipped(files: dict[str, bytes]) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, content in files.items():
            # Stored as they are, with a fixed time and system, as builds of zlib do not all compress alike.
            member = zipfile.ZipInfo(name, (_FIRST_ZIP_DAY.year, 1, 1, 0, 0, 0))
            member.create_system, member.external_attr = _UNIX, 0o100644 << 16
            archive.writestr(member, content)
    return buffer.getvalue()
