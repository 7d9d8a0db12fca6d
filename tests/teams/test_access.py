import pytest
from django.contrib.auth.models import AnonymousUser
from django.core.exceptions import PermissionDenied
from django.http import Http404

from checks.teams.access import require_role
from checks.teams.models import Role


def test_a_role_may_do_what_those_below_it_may(team, checker):
    for least in (Role.READER, Role.ENGINEER, Role.CHECKER):
        assert require_role(checker, team, least).role == Role.CHECKER
    with pytest.raises(PermissionDenied, match="Owner"):
        require_role(checker, team, Role.OWNER)


def test_outsiders_learn_nothing(team, outsider):
    for visitor in (outsider, AnonymousUser()):
        with pytest.raises(Http404):
            require_role(visitor, team, Role.READER)
