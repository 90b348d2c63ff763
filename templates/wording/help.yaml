# `--help`. Each command has a summary, its usage, a description, an entry for each option by its parameter's name, and
# examples, one a line, as `command # purpose`.
headings:
  usage: {ru: "Вызов:", en: "Usage:"}
  commands: {ru: "Команды:", en: "Commands:"}
  options: {ru: "Параметры:", en: "Options:"}
  examples: {ru: "Примеры:", en: "Examples:"}

calcsheet:
  usage: {ru: "calcsheet КОМАНДА [--help] | --version", en: "calcsheet COMMAND [--help] | --version"}
  about:
    ru: >-
      Геотехнические расчёты из файла YAML: отчёт с формулами, графиками и проверками на русском и английском.
      Код завершения: 0 — готово; 1 — условие не выполнено или найдено различие; 2 — ошибка в данных или в команде;
      3 — на компьютере чего-то не хватает.
    en: >-
      Geotechnical calculations from a YAML file: a report with formulas, charts and checks, in Russian and English.
      Exit status: 0 done; 1 a check is not satisfied, or a difference was found; 2 input or usage refused;
      3 the machine lacks something.
  examples:
    ru: |-
      calcsheet new site.yaml # начать проект
      calcsheet build site.yaml # собрать отчёт
      calcsheet diff HEAD:site.yaml site.yaml # что изменилось после последнего коммита
    en: |-
      calcsheet new site.yaml # start a project
      calcsheet build site.yaml # build its report
      calcsheet diff HEAD:site.yaml site.yaml # see what changed since the last commit

build:
  summary: {ru: собрать отчёты и сохранить результаты, en: build reports and store their results}
  usage: {ru: "calcsheet build ФАЙЛ... [ПАРАМЕТРЫ]", en: "calcsheet build FILE... [OPTIONS]"}
  about:
    ru: >-
      Из site.yaml получаются site.ru.pdf, site.en.pdf и site.results.json. Папка означает все проекты в ней и в её
      подпапках. При ошибке прежние файлы остаются как были.
    en: >-
      From site.yaml come site.ru.pdf, site.en.pdf and site.results.json. A folder stands for every project in it
      and in its subfolders. A build that fails leaves the earlier files as they were.
  lang:
    ru: язык отчёта, можно повторить; по умолчанию report.language из проекта
    en: the report's language, and may be repeated; by default, the project's report.language
  out: {ru: папка для файлов; по умолчанию папка проекта, en: "the folder to write in; by default, the project's"}
  output_format: {ru: формат отчёта; по умолчанию pdf, en: "the report's format; by default, pdf"}
  since:
    ru: "добавить раздел об изменениях по сравнению с проектом, отчётом, файлом результатов или РЕВИЗИЯ:путь в git"
    en: "add a chapter of the changes since a project, a report, a results file or REV:path in git"
  watch:
    ru: пересобирать при каждом сохранении проекта или названного в нём файла
    en: rebuild whenever the project or a file that it names is saved
  jobs: {ru: наибольшее число процессов; по умолчанию по числу ядер, en: "the most processes to use; by default, one a core"}
  certify:
    ru: записать рядом с PDF удостоверяющий лист с его контрольной суммой (ГОСТ Р 21.101)
    en: write beside the PDF a certifying sheet with its checksum (GOST R 21.101)
  examples:
    ru: |-
      calcsheet build site.yaml --lang ru --watch # править проект и сразу видеть отчёт
      calcsheet build site.yaml --format docx # тот же отчёт для Word
      calcsheet build projects --out reports # собрать все проекты папки
      calcsheet build site.yaml --since issued/site.ru.pdf # выпустить повторно, с перечнем изменений
    en: |-
      calcsheet build site.yaml --lang en --watch # see the report as you edit
      calcsheet build site.yaml --format docx # the same report for Word
      calcsheet build projects --out reports # build every project in a folder
      calcsheet build site.yaml --since issued/site.en.pdf # reissue, with a list of the changes

preview:
  summary: {ru: показывать отчёт в браузере при каждом сохранении, en: show the report in the browser at each save}
  usage: {ru: "calcsheet preview ФАЙЛ [ПАРАМЕТРЫ]", en: "calcsheet preview FILE [OPTIONS]"}
  about:
    ru: >-
      Открывает страницу с отчётом, проверками и кнопками PDF и DOCX. Правьте проект в своём редакторе: страница
      обновляется при каждом сохранении. Она доступна только с этого компьютера; файлы не записываются.
    en: >-
      Opens a page with the report, its checks, and buttons for the PDF and DOCX. Edit the project in your own editor,
      and the page follows each save. Only this computer can reach it, and no file is written.
  lang: {ru: язык отчёта; по умолчанию первый из report.language, en: "the report's language; by default, the first of report.language"}
  port: {ru: "порт; по умолчанию 8765, а если он занят — любой свободный", en: "the port; by default 8765, or any free one if that is taken"}
  no_browser: {ru: не открывать браузер, en: do not open the browser}
  examples:
    ru: "calcsheet preview site.yaml # видеть каждую правку"
    en: "calcsheet preview site.yaml # see each edit"

solve:
  summary: {ru: "посчитать и показать результаты, ничего не записывая", en: "compute and print the results, writing nothing"}
  usage: {ru: "calcsheet solve ФАЙЛ [--json]", en: "calcsheet solve FILE [--json]"}
  about:
    ru: Показывает результаты, проверки с коэффициентами использования и предупреждения.
    en: Prints the results, the checks with their utilisation, and the warnings.
  as_json: {ru: "вывести JSON, со всеми строками формул", en: "print JSON, with every formula line"}
  examples:
    ru: |-
      calcsheet solve site.yaml # быстро проверить вариант
      calcsheet solve site.yaml --json > site.json # передать результаты другой программе
    en: |-
      calcsheet solve site.yaml # try a variant quickly
      calcsheet solve site.yaml --json > site.json # pass the results to another program

new:
  summary: {ru: создать проект-заготовку с пояснениями, en: write a commented starter project}
  usage: {ru: "calcsheet new ФАЙЛ [--method МЕТОД... | --from ФАЙЛ.ags]", en: "calcsheet new FILE [--method NAME... | --from FILE.ags]"}
  about:
    ru: Заготовка собирается сразу; замените в ней значения своими. Существующий файл никогда не перезаписывается.
    en: The starter builds as it is; put your own values in it. An existing file is never overwritten.
  method: {ru: "метод расчёта, можно повторить", en: "a method to include, and may be repeated"}
  source:
    ru: взять скважины из файла AGS4; недостающее будет помечено
    en: take the boreholes from an AGS4 file; what it lacks is marked
  examples:
    ru: |-
      calcsheet new site.yaml # забивная свая по двум скважинам
      calcsheet new site.yaml --method pile_settlement # проект с расчётом осадки сваи
      calcsheet new site.yaml --from survey.ags # начать с файла изысканий
    en: |-
      calcsheet new site.yaml # a driven pile on two boreholes
      calcsheet new site.yaml --method pile_settlement # a project that finds a pile's settlement
      calcsheet new site.yaml --from survey.ags # start from a ground investigation

methods:
  summary: {ru: перечислить методы или описать один, en: "list the methods, or describe one"}
  usage: {ru: "calcsheet methods [МЕТОД]", en: "calcsheet methods [NAME]"}
  about:
    ru: Для одного метода показывает исходные данные, их единицы и пределы, а также источник.
    en: For one method, prints its inputs with their units and ranges, and its source.
  examples:
    ru: |-
      calcsheet methods # все методы
      calcsheet methods rit_settlement # что нужно для расчёта осадки сваи РИТ
    en: |-
      calcsheet methods # every method
      calcsheet methods rit_settlement # what the settlement of a RIT pile needs

schema:
  summary: {ru: вывести схему JSON файла проекта, en: print the JSON Schema of the project file}
  usage: {ru: calcsheet schema, en: calcsheet schema}
  about:
    ru: По схеме редактор подсказывает ключи и отмечает ошибки при наборе.
    en: With the schema, an editor completes keys and marks mistakes as you type.
  examples:
    ru: "calcsheet schema > calcsheet.schema.json # сохранить схему для редактора"
    en: "calcsheet schema > calcsheet.schema.json # save it for the editor"

verify:
  summary: {ru: пересчитать и сверить с сохранёнными результатами, en: recompute and compare with the stored results}
  usage: {ru: "calcsheet verify ПУТЬ... [--results DIR]", en: "calcsheet verify PATH... [--results DIR]"}
  about:
    ru: >-
      Принимает проект, папку или отчёт в PDF. Различает три случая: изменились исходные данные; те же данные дают
      другие результаты; сохранённых результатов нет. Ничего не записывает.
    en: >-
      Takes a project, a folder or a report PDF. It tells apart changed inputs, the same inputs giving other results,
      and missing results. It writes nothing.
  results: {ru: "папка с результатами, если они записаны с --out", en: "the folder of the results, if they were built with --out"}
  examples:
    ru: |-
      calcsheet verify projects # проверить всю папку, например перед коммитом
      calcsheet verify site.ru.pdf # получаются ли сегодня числа старого отчёта
    en: |-
      calcsheet verify projects # check a whole folder, as before a commit
      calcsheet verify site.en.pdf # see whether an old report's numbers still come out

diff:
  summary: {ru: "показать, что изменилось в данных, результатах и выводах", en: "show the inputs, results and verdicts that changed"}
  usage: {ru: "calcsheet diff БЫЛО СТАЛО [--json]", en: "calcsheet diff OLD NEW [--json]"}
  about:
    ru: >-
      Каждая сторона — проект, отчёт в PDF, файл результатов или РЕВИЗИЯ:путь в git. Сравнивается смысл: 6 МПа и
      6000 кПа — одно и то же.
    en: >-
      Each side is a project, a report PDF, a results file, or REV:path in git. Meaning is compared, so 6 MPa and
      6000 kPa are the same.
  as_json: {ru: вывести JSON, en: print JSON}
  examples:
    ru: |-
      calcsheet diff HEAD:site.yaml site.yaml # после последнего коммита
      calcsheet diff issued/site.ru.pdf site.yaml # после выпуска отчёта
    en: |-
      calcsheet diff HEAD:site.yaml site.yaml # since the last commit
      calcsheet diff issued/site.en.pdf site.yaml # since the report was issued

extract:
  summary: {ru: извлечь из отчёта проект и его файлы, en: recover the project and its files from a report}
  usage: {ru: "calcsheet extract ОТЧЁТ.pdf [--out DIR]", en: "calcsheet extract REPORT.pdf [--out DIR]"}
  about:
    ru: Записывает проект, названные в нём файлы и результаты. Ничего не перезаписывает и не пишет за пределы папки.
    en: Writes the project, the files that it names and the results. It never overwrites, and never writes outside the folder.
  out: {ru: папка для файлов; по умолчанию текущая, en: "the folder to write in; by default, the current one"}
  examples:
    ru: "calcsheet extract site.ru.pdf --out recovered # восстановить проект по отчёту"
    en: "calcsheet extract site.en.pdf --out recovered # get the project back from its report"
