def test_a_teacher_logs_in_with_a_browser(teacher_page):
    teacher_page.goto("/teacher/account")
    assert "logged in as teacher" in teacher_page.inner_text("main")
