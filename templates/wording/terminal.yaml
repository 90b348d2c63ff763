# What the commands print. Their help is in help.yaml.
results:
  "null": {ru: не существует, en: does not exist}
  utilisation: {ru: "использование {of}", en: "utilisation {of}"}
  borehole: {ru: "определяет скважина {name}", en: "borehole {name} governs"}
  satisfied: {ru: выполнено, en: satisfied}
  not_satisfied: {ru: НЕ ВЫПОЛНЕНО, en: NOT SATISFIED}

tally:
  none: {ru: Расчёт выполнен; проверяемых условий в нём нет., en: Solved; there are no design checks.}
  satisfied: {ru: "Условия выполнены: {count} из {count}.", en: "Checks satisfied: {count} of {count}."}
  failed: {ru: "Условия НЕ ВЫПОЛНЕНЫ: {failed} из {count}.", en: "Checks NOT SATISFIED: {failed} of {count}."}
  warnings: {ru: "Предупреждений: {count}.", en: "Warnings: {count}."}

build:
  progress: {ru: Сборка отчётов, en: Building reports}
  written: {ru: записан, en: wrote}
  totals: {ru: "Собрано проектов: {built} из {count}.", en: "Projects built: {built} of {count}."}
  with_failed_checks: {ru: "С невыполненными условиями: {count}.", en: "With checks not satisfied: {count}."}

watch:
  waiting: {ru: Ожидание изменений; Ctrl+C — выход., en: Watching for changes; Ctrl+C stops.}
  changed: {ru: "Изменения: {names}", en: "Changed: {names}"}

preview:
  address: {ru: "Отчёт: {address} (Ctrl+C — выход)", en: "The report is at {address} (Ctrl+C stops)"}

verify:
  same: {ru: результаты совпадают с сохранёнными, en: the results match the stored ones}
  edited:
    ru: результаты совпадают с сохранёнными; в файлах изменилась только запись, но не смысл
    en: the results match the stored ones; the files were edited, but mean the same
  inputs_changed:
    ru: исходные данные изменились после сохранения результатов; просмотрите изменения и выполните calcsheet build
    en: the inputs changed after the results were stored; review the changes, then run calcsheet build
  results_changed:
    ru: >-
      те же исходные данные теперь дают другие результаты (сохранены версией {stored}, сейчас {own});
      прежде чем пересобирать отчёт, найдите причину в перечне исправлений docs/corrections.md
    en: >-
      the same inputs now give other results (stored by version {stored}, now {own});
      find out why in the list of corrections, docs/corrections.md, before you rebuild the report
  missing:
    ru: сохранённых результатов нет; чтобы их записать, выполните calcsheet build
    en: the stored results are missing; run calcsheet build to write them
  totals: {ru: "Подтверждено: {held} из {count}.", en: "Verified: {held} of {count}."}

diff:
  none: {ru: Различий нет., en: No differences.}
  verdicts: {ru: Выводы проверок, en: Verdicts}
  inputs: {ru: Исходные данные, en: Inputs}
  results: {ru: Результаты, en: Results}
  utilisations: {ru: Коэффициенты использования, en: Utilisations}
  warnings: {ru: Предупреждения, en: Warnings}

extract:
  rebuild: {ru: "Собрать тот же отчёт: {command}", en: "To rebuild the report: {command}"}

errors:
  unknown_command: {ru: "нет команды «{name}»; {hint}", en: 'there is no command "{name}"; {hint}'}
  unknown_option: {ru: "неизвестный параметр {option}; {hint}", en: "unknown option {option}; {hint}"}
  bad_option:
    ru: значение параметра {option} пропущено или недопустимо; добавьте к команде --help, чтобы увидеть примеры
    en: the value of {option} is missing or not allowed; add --help to the command to see examples
  bad_arguments:
    ru: "аргументов не хватает или есть лишние; пишите так: {usage}"
    en: "an argument is missing, or there is one too many; write: {usage}"
  bad_choice:
    ru: "у параметра {option} нет значения «{text}»; выберите из: {choices}"
    en: '{option} has no value "{text}"; choose from: {choices}'
  out_is_a_folder:
    ru: --out задаёт папку, а отчёт получает имя файла проекта; укажите папку
    en: --out names a folder, and a report is named after its project file; give a folder
  since_for_many:
    ru: --since задаёт прежний выпуск одного проекта; собирайте такие проекты по одному
    en: --since names the earlier issue of one project; build such projects one at a time
  certify_needs_pdf:
    ru: удостоверяющий лист выпускают к PDF; уберите --format или --certify
    en: a certifying sheet is issued for a PDF; leave out --format or --certify
  certificate_outdated:
    ru: отчёт изменился, а этот удостоверяющий лист относится к прежнему; соберите с --certify или удалите лист
    en: the report has changed, and this sheet certifies an earlier one; build with --certify, or delete the sheet
  same_output:
    ru: проект {other} пишет в те же файлы ({target} и отчёты); переименуйте один из проектов или соберите их в разные папки
    en: "{other} would write the same output ({target} and the reports); rename one project, or build them into different folders"
  worker_died:
    ru: процесс сборки аварийно завершился, вероятно из-за нехватки памяти; закройте другие программы или добавьте --jobs 1
    en: the process building this report died, probably for lack of memory; close other programs, or add --jobs 1
  memory:
    ru: не хватает памяти; закройте другие программы или разделите проект на части
    en: there is not enough memory; close other programs, or split the project
  no_package:
    ru: "не установлен пакет Python {name}; установите calcsheet заново вместе с зависимостями"
    en: "the Python package {name} is not installed; install calcsheet again, with its dependencies"
  system:
    ru: система отказала в операции ({reason}); проверьте путь и права доступа
    en: the system refused an operation ({reason}); check the path and your rights to it
  output:
    ru: не удаётся записать вывод команды; проверьте, есть ли место там, куда он направлен
    en: the command's output cannot be written; check that there is room where it is sent
  internal:
    ru: >-
      внутренняя ошибка calcsheet ({fault}); сообщите о ней разработчикам, приложив проект и вывод той же команды
      с переменной окружения CALCSHEET_DEBUG=1
    en: >-
      an internal error in calcsheet ({fault}); please report it, with the project and the output of the same command
      under CALCSHEET_DEBUG=1
