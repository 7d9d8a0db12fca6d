"""The bill of quantities as a PDF."""

from django.template.loader import render_to_string
from django.utils import translation
from django.utils.translation import gettext as _

from checks.projects.models import Project
from checks.sheets.pdf import render_pdf
from checks.sheets.title_block import TitleBlock
from checks.teams.letterhead import letterhead

from .bill import Bill

# Each item has a drawing, and the PDF is made while the browser waits.
MAX_ITEMS = 200


def bill_pdf(project: Project, bill: Bill, language: str) -> bytes:
    with translation.override(language):
        title_block = TitleBlock(
            letterhead(project.team), project=str(project), description=_("Bill of quantities")
        )
        context = {"project": project, "bill": bill, "title_block": title_block}
        html = render_to_string("tenders/bill_document.html", context)
    return render_pdf(html)
