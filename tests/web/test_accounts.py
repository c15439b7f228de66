import io
import zipfile

import pytest
from werkzeug.exceptions import TooManyRequests

from steelprep.bank.store import Store
from steelprep.bank.store.accounts import Accounts
from steelprep.web import create_app
from steelprep.web.limits import Limiter
from steelprep.web.site import site

NEW = {"password": "another password", "again": "another password"}


def logged_in(client):
    return client.get("/teacher/account").status_code == 200


def test_the_link_makes_an_account_once(app, client):
    assert client.get("/welcome/None").status_code == 404
    link = f"/welcome/{site(app).invite()}"
    assert client.send("/welcome/guess", {"name": "x", **NEW}).status_code == 404
    assert "at least 10" in client.send(link, {"name": "x", "password": "short", "again": "short"}).text
    assert "differ" in client.send(link, {"name": "x", **NEW, "again": "something else"}).text
    assert "Give a name" in client.send(link, {"name": " ", **NEW}).text
    assert client.send(link, {"name": "<i>x</i>", **NEW}).status_code == 303
    assert "&lt;i&gt;x&lt;/i&gt;" in client.get("/teacher/account").text
    assert app.test_client().send(link, {"name": "y", **NEW}).status_code == 404
    with Store.open(site(app).db) as store:
        assert Accounts(store).password_hash("<i>x</i>").startswith("scrypt:")
    assert NEW["password"].encode() not in site(app).db.read_bytes()


def test_the_link_resets_a_forgotten_password(app, client, teacher, account):
    client.send(f"/welcome/{site(app).invite()}", {"name": account["name"].upper(), **NEW})
    assert logged_in(client) and not logged_in(teacher)
    assert app.test_client().send("/login", account).status_code == 400


def test_a_change_of_password_needs_the_present_one(app, teacher, account):
    assert teacher.send("/teacher/account", {"current": "a guess", **NEW}).status_code == 400
    assert teacher.send("/teacher/account", {"current": account["password"], **NEW}).status_code == 303
    assert app.test_client().send("/login", {**account, "password": NEW["password"]}).status_code == 303


def test_an_unknown_name_has_no_password(client, account):
    assert client.send("/login", {"name": "nobody", "password": ""}).status_code == 400
    assert not logged_in(client)


def test_a_copied_cookie_dies_with_the_log_out(client, teacher):
    client.set_cookie("steelprep", teacher.get_cookie("steelprep").value)
    assert logged_in(client)
    teacher.send("/logout")
    assert not logged_in(client)


def test_a_log_in_outlives_a_restart_but_not_the_day(app, teacher, clock):
    after = create_app(site(app).db).test_client()
    after.set_cookie("steelprep", teacher.get_cookie("steelprep").value)
    assert logged_in(after)
    clock.advance(12 * 3600 + 1)
    assert not logged_in(teacher)


@pytest.mark.parametrize(
    "onward", ["//example.invalid", "https://example.invalid/teacher", "/teacher\r\nA: b"]
)
def test_log_in_leads_only_to_this_site(client, account, onward):
    reply = client.send("/login", account, query_string={"next": onward})
    assert reply.location == client.get("/login").location and reply.location.startswith("/teacher")


def test_cookies_are_secure_over_https(client):
    assert "Secure" not in client.get("/login").headers["Set-Cookie"]
    cookie = client.application.test_client().get("https://localhost/login").headers["Set-Cookie"]
    assert all(each in cookie for each in ("Secure", "HttpOnly", "SameSite=Lax"))


def test_five_wrong_passwords_mean_a_wait(client, account, clock):
    wrong = {"name": " TEACHER", "password": "a guess"}
    assert [client.send("/login", wrong).status_code for _ in range(6)] == [400] * 5 + [429]
    refused = client.send("/login", account)
    assert "Wait 5 minutes" in refused.text and 290 < int(refused.headers["Retry-After"]) <= 300
    clock.advance(300)
    assert client.send("/login", account).status_code == 303


@pytest.fixture
def guess(app):
    """Whether a wrong guess at a subject, from a simulated address, was let through."""
    limiter = Limiter("codes", tries=2, flood=10)

    def wrongly(subject, address="127.0.0.1"):
        with app.test_request_context(environ_base={"REMOTE_ADDR": address}):
            try:
                limiter.check(subject)
            except TooManyRequests:
                return False
            limiter.failed(subject)
            return True

    return wrongly


def test_a_classroom_on_one_address_is_never_locked_out(guess):
    assert [guess("first") for _ in range(3)] == [True, True, False]
    assert guess("first", "127.0.0.2")
    assert all(guess(f"roll {n}") for n in range(60))
    assert not guess("roll 59")


def test_many_addresses_cannot_share_out_the_guessing(guess):
    assert sum(guess("first", f"127.0.0.{n}") for n in range(1, 50)) == 20


def test_a_backup_restores_elsewhere(app, teacher, account, tmp_path):
    (site(app).papers / "kept.txt").write_text("kept", encoding="utf-8")
    with teacher.send("/teacher/account/backup") as reply:
        zipfile.ZipFile(io.BytesIO(reply.data)).extractall(tmp_path / "restored")
    restored = create_app(tmp_path / "restored" / "site.db")
    restored.test_client_class = app.test_client_class
    assert restored.test_client().send("/login", account).status_code == 303
    assert (site(restored).papers / "kept.txt").read_text(encoding="utf-8") == "kept"
