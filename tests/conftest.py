from calcsheet.cli.app import tune_process

# As the command does. With Python's own settings, an eighth of the time of the reports' tests goes on collecting.
tune_process()
