from axe_playwright_python.sync_playwright import Axe

# Preloading injects a style element, which the content security policy refuses.
OPTIONS = {"preload": False, "resultTypes": ["violations"]}


def serious_findings(page):
    """What axe-core rates serious or critical on the page as it stands."""
    return [
        (violation["id"], node["html"])
        for violation in Axe().run(page, options=OPTIONS).response["violations"]
        if violation["impact"] in {"serious", "critical"}
        for node in violation["nodes"]
    ]
