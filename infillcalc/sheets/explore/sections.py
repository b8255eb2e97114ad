def next_questions(calc, sheet, working):
    pass
