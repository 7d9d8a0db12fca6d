import sys
from argparse import ArgumentParser, Namespace

from django.core.management import CommandError

from bearings.calc.text import LANGUAGES
from checks.sheets.pango import PangoMissing, has_pango

from .startup import start_with_database
from .team_option import add_team_option, chosen_team


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("--language", choices=LANGUAGES, default="en")
    add_team_option(parser)


def run(arguments: Namespace) -> int:
    start_with_database(may_create=True)
    from checks.cli.demo.building import create_demo
    from checks.projects.services import Refused

    team = chosen_team(arguments.team)
    try:
        project = create_demo(team, arguments.language)
    except Refused as refusal:
        raise CommandError(refusal.message) from None
    if project is None:
        print(f"The team {team.name} already has a project 'demo'. Nothing was changed.")
    else:
        print(
            f"Created the project 'demo' in the team {team.name}. Run 'bearings serve' to see it."
        )
        if not has_pango():
            print(f"It has no sheets. {PangoMissing('en')}", file=sys.stderr)
    return 0
