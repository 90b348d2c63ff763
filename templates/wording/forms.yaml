# The forms of ГОСТ Р 21.101-2026, and what only the Word file needs.
roles:
  author: {ru: Разраб., en: Prepared}
  checker: {ru: Пров., en: Checked}
  standards: {ru: Н. контр., en: Standards}
  chief: {ru: ГИП, en: Chief eng.}
  approver: {ru: Утв., en: Approved}

frame:
  revision: {ru: Изм., en: Rev.}
  parts: {ru: Кол.уч., en: Qty}
  sheet: {ru: Лист, en: Sheet}
  sheets: {ru: Листов, en: Sheets}
  document: {ru: №док., en: Doc. no.}
  signature: {ru: Подп., en: Signed}
  date: {ru: Дата, en: Date}
  stage: {ru: Вид док., en: Stage}
  replaced: {ru: Зам., en: Repl.}
  original: {ru: Инв. № подл., en: Original no.}
  signed: {ru: Подп. и дата, en: Signature and date}
  replaces: {ru: Взам. инв. №, en: Replaces no.}
  format: {ru: Формат А4, en: Size A4}

documentation:
  investment: {ru: Обоснование инвестиций, en: Investment study}
  design: {ru: Проектная документация, en: Design documentation}
  working: {ru: Рабочая документация, en: Working documentation}
  survey: {ru: Отчётная документация по результатам инженерных изысканий, en: Site investigation report}

title:
  revised: {ru: "{code} (изм. {number})", en: "{code} (rev. {number})"}
  replaces: {ru: "Взамен {text}", en: "Replaces {text}"}
  stage: {ru: "Стадия: {text}", en: "Stage: {text}"}
  class:
    КС-1: {ru: "Класс сооружения КС-1 по ГОСТ 27751, пониженный уровень ответственности", en: "Structure class KS-1 to GOST 27751: reduced level of responsibility"}
    КС-2: {ru: "Класс сооружения КС-2 по ГОСТ 27751, нормальный уровень ответственности", en: "Structure class KS-2 to GOST 27751: normal level of responsibility"}
    КС-3: {ru: "Класс сооружения КС-3 по ГОСТ 27751, повышенный уровень ответственности", en: "Structure class KS-3 to GOST 27751: increased level of responsibility"}

register:
  title: {ru: Таблица регистрации изменений, en: Record of revisions}
  sheets: {ru: Номера листов (страниц), en: Numbers of the sheets}
  changed: {ru: изменённых, en: changed}
  replaced: {ru: заменённых, en: replaced}
  new: {ru: новых, en: new}
  cancelled: {ru: аннулированных, en: cancelled}
  total: {ru: Всего листов (страниц) в док., en: Sheets in all}
  permit: {ru: Номер док., en: Doc. no.}
  all: {ru: Все, en: All}
  note: {ru: "Изм. {number}: {text}", en: "Rev. {number}: {text}"}

certificate:
  title: {ru: Удостоверяющий лист, en: Certifying sheet}
  designation: {ru: "{code}-УЛ", en: "{code}-UL"}
  version: {ru: Версия / номер изменения, en: Version / revision}
  code: {ru: Обозначение документа, en: Designation}
  name: {ru: Наименование документа, en: Document}
  revision: {ru: Номер последнего изменения (версии), en: Last revision (version)}
  file: {ru: Наименование файла, en: File name}
  modified: {ru: Дата и время последнего изменения файла, en: Date and time of the file’s last change}
  size: {ru: "Размер файла, байт", en: "File size, bytes"}
  role: {ru: Характер работы, en: Role}
  surname: {ru: Фамилия, en: Name}
  signature: {ru: Подпись, en: Signature}
  date: {ru: Дата подписания, en: Date signed}
  sheet: {ru: Лист, en: Sheet}
  sheets: {ru: Листов, en: Sheets}

# The names under which Word itself counts captions.
counters:
  table: {ru: Таблица, en: Table}
  figure: {ru: Рисунок, en: Figure}
  formula: {ru: Формула, en: Equation}

problems:
  no_code:
    ru: не задано обозначение документа, а оно нужно в основной надписи (ГОСТ Р 21.101, графа 1); добавьте project.code
    en: the document has no designation, which the title block needs (GOST R 21.101, cell 1); add project.code
  no_organisation:
    ru: не задана организация, а она нужна в основной надписи (ГОСТ Р 21.101, графа 9); добавьте project.organisation
    en: the document names no organisation, which the title block needs (GOST R 21.101, cell 9); add project.organisation
  no_row:
    ru: >-
      только на титульном листе будут подписи: {roles}. В основной надписи есть строки для разработчика, нормоконтролёра,
      утверждающего («Утв.» или «ГИП») и ещё две; сократите список или переименуйте роли
    en: >-
      these sign on the title page only: {roles}. The title block has rows for the author, the standards inspector, the
      approver ("Approved" or "Chief eng.") and two more; shorten the list or rename the roles
  replaces_itself:
    ru: новый расчёт выпускают под другим обозначением, чем заменяемый (ГОСТ Р 21.101, п. 7.1.2); измените project.code
    en: a reissued calculation needs another designation than the one it replaces (GOST R 21.101, 7.1.2); change project.code
