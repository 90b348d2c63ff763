# Errors about stored results, reports, git and writing files.
unreadable:
  ru: такого файла нет, или его нельзя прочитать; проверьте путь и права доступа
  en: there is no such file, or it cannot be read; check the path and your rights to it
a_folder: {ru: "это папка; укажите файл в ней", en: "this is a folder; name a file in it"}
no_projects:
  ru: в папке нет проектов (файлов .yaml или .yml с ключом calcsheet); укажите сам файл или создайте проект командой calcsheet new
  en: the folder has no projects (.yaml or .yml files with the key calcsheet); name the file itself, or create a project with calcsheet new

render:
  suffix:
    ru: формат отчёта определяется расширением; закончите имя на .pdf, .html или .docx
    en: the report's format comes from its suffix; end the name in .pdf, .html or .docx
  language: {ru: "нет языка «{language}»; укажите ru или en", en: 'there is no language "{language}"; give ru or en'}

results:
  damaged:
    ru: файл результатов повреждён или записан не командой build; восстановите его из git или выполните calcsheet build
    en: the results file is damaged, or was not written by build; restore it from git, or run calcsheet build
  newer:
    ru: результаты записаны более новой версией программы; обновите calcsheet
    en: the results were written by a newer version of the program; upgrade calcsheet
  not_a_project:
    ru: по файлу результатов нельзя повторить расчёт; укажите проект или отчёт в PDF
    en: a results file cannot be recomputed; give its project, or a report PDF

report:
  unreadable:
    ru: файл не читается как PDF (повреждён или защищён паролем); возьмите отчёт в том виде, в каком его записал calcsheet
    en: the file cannot be read as a PDF (it is damaged or has a password); use the report as calcsheet wrote it
  word:
    ru: в DOCX не вложены ни проект, ни результаты; укажите PDF или файл проекта
    en: a DOCX carries neither the project nor its results; give the PDF or the project file
  no_project:
    ru: "в PDF не вложен проект (при печати в PDF вложения теряются, а при attach_sources: false их нет); возьмите отчёт в том виде, в каком его записал calcsheet"
    en: "the PDF has no project attached (printing to PDF drops attachments, and attach_sources: false leaves them out); use the report as calcsheet wrote it"
  no_results:
    ru: в отчёт не вложены результаты; извлеките проект командой calcsheet extract и сравнивайте с ним
    en: the report has no results attached; recover its project with calcsheet extract, and compare with that
  undecodable_name:
    ru: имя файла записано не в кодировке системы, и его нельзя вложить в отчёт; переименуйте файл
    en: the file's name is not in the system's encoding, so it cannot be attached to the report; rename the file
  name_twice:
    ru: в PDF два разных вложения с одним именем; возьмите отчёт в том виде, в каком его записал calcsheet
    en: the PDF has two different attachments of one name; use the report as calcsheet wrote it
  unsafe_name:
    ru: >-
      вложение «{name}» попало бы за пределы папки или в служебный файл, поэтому ничего не извлечено; извлекайте
      в пустую папку отчёт в том виде, в каком его записал calcsheet
    en: >-
      the attachment "{name}" would land outside the folder or in a system file, so nothing was extracted; use an
      empty folder, and the report as calcsheet wrote it

git:
  not_installed:
    ru: такого файла нет, а для чтения ревизии нужен git; установите git или проверьте путь
    en: there is no such file, and reading a revision needs git; install git, or check the path
  no_repository:
    ru: такого файла нет, а текущая папка не в репозитории git; перейдите в репозиторий или проверьте путь
    en: there is no such file, and the current folder is not in a git repository; go to the repository, or check the path
  no_path:
    ru: такого файла нет; если это ревизия git, допишите к ней путь, например {revision}:site.yaml
    en: there is no such file; if this is a git revision, add the path to it, as in {revision}:site.yaml
  no_revision:
    ru: в git нет ревизии «{revision}»; укажите коммит, ветку или метку, например HEAD
    en: git has no revision "{revision}"; give a commit, a branch or a tag, such as HEAD
  no_file:
    ru: в ревизии {revision} нет файла «{name}»; укажите путь от корня репозитория или от текущей папки
    en: revision {revision} has no file "{name}"; give its path from the top of the repository or from the current folder

writing:
  exists:
    ru: файл уже существует, поэтому ничего не записано; выберите другое имя или другую папку
    en: the file already exists, so nothing was written; choose another name or another folder
  disk_full:
    ru: на диске нет места, прежние файлы не тронуты; освободите место и повторите
    en: there is no space left on the disk, and the earlier files are untouched; free some space and try again
  locked:
    ru: >-
      файл открыт в другой программе или защищён от записи, прежние файлы не тронуты; закройте программу просмотра,
      проверьте права доступа или выберите другую папку
    en: >-
      the file is open in another program or is write-protected, and the earlier files are untouched; close the
      viewer, check your rights, or choose another folder
  read_only:
    ru: диск доступен только для чтения; выберите другую папку
    en: the disk is read-only; choose another folder
  in_the_way:
    ru: это имя занято папкой, или часть пути — файл, а не папка; переименуйте помеху или выберите другую папку
    en: a folder has this name, or a part of the path is a file; rename what is in the way, or choose another folder
  bad_name:
    ru: система не принимает такое имя файла; сократите или упростите его
    en: the system does not take this file name; make it shorter or plainer
  failed:
    ru: файл не записан ({reason}), прежние файлы не тронуты; проверьте диск или выберите другую папку
    en: the file was not written ({reason}), and the earlier files are untouched; check the disk, or choose another folder
