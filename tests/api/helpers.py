def refusal(response):
    """The status and the fields that the errors name."""
    errors = response.json()["errors"]
    assert all(error["text"] for error in errors)
    return response.status_code, *(error["field"] for error in errors)
