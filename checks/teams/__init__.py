"""Accounts, teams, roles and the access helpers."""
