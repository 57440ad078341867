from . import files, leftovers

wanted = files()
for path in leftovers(wanted):
    path.unlink()
for path, text in wanted.items():
    path.parent.mkdir(exist_ok=True)
    path.write_text(text, encoding="utf-8", newline="\n")
