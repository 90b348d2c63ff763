"""The forms of ГОСТ Р 21.101-2026, filled in. The PDF and Word both print them from here."""
