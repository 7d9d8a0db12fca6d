from tests.accessibility import serious_findings
from tests.fixtures.teams import PASSWORD

PHONE = {"width": 360, "height": 740}


def inspect(page):
    page.wait_for_load_state()
    assert serious_findings(page) == [], page.url
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth"), page.url


def press(page, name):
    page.get_by_role("main").get_by_role("button", name=name, exact=True).click()


def follow(page, name):
    page.get_by_role("link", name=name, exact=True).first.click()


def type_login(page, user):
    page.get_by_label("Email address").fill(user.email)
    page.get_by_label("Password", exact=True).fill(PASSWORD)
    page.keyboard.press("Enter")
