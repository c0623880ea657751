# A database with its documentation.  files2sip build mappings/database.yaml
# Name, owner, period and extent come from the SIARD file.
source: database/brunnen.siard      # made by make_samples.py
documentation: database/doku
submission: {ablieferndeStelle: Amt für Umwelt, schutzfristenkategorie: Art. 9, schutzfrist: 30}
