# The preview's page.
page:
  contents: {ru: Содержание, en: Contents}
  checks: {ru: Проверки, en: Checks}
  last_edit: {ru: Последняя правка, en: Last edit}
  nothing_moved: {ru: Данные и результаты не изменились., en: No input or result changed.}
  was: {ru: было, en: was}
  holds: {ru: выполнено, en: satisfied}
  fails: {ru: не выполнено, en: not satisfied}
  warnings: {ru: Предупреждения, en: Warnings}
  broken: {ru: В проекте ошибка. Ниже — последний верный отчёт., en: The project has an error. Below is the last good report.}
  never_built: {ru: "В проекте ошибка. Исправьте её и сохраните файл.", en: The project has an error. Mend it and save the file.}
  not_made: {ru: Файл не создан, en: The file was not made}
  close: {ru: Закрыть, en: Close}
  stopped:
    ru: Просмотр остановлен, и отчёт не обновляется. Запустите calcsheet preview снова.
    en: The preview has stopped, and the report is not being updated. Run calcsheet preview again.
more: {ru: "и ещё {count}", en: "and {count} more"}
port_taken:
  ru: порт {port} занят или недоступен; задайте другой или уберите --port
  en: port {port} is taken or not allowed; give another, or leave out --port
