"""Many small cases for the price of one start, of the workers or of LibreOffice."""

import subprocess

from support import Office

import files2sip


def built(office, cases, mapping_of):
    """Each case with its office and its run. `mapping_of(office, case)` sets one up."""
    offices = [Office(office.root / str(number)) for number in range(len(cases))]
    result = files2sip.build(list(map(mapping_of, offices, cases)), jobs=1)
    return list(zip(cases, offices, result.runs, strict=True))


def assert_refused(office, cases, mapping_of, status=2):
    """`cases` are pairs of what `mapping_of` takes, and words that the errors must hold."""
    for (case, words), own, run in built(office, cases, lambda o, pair: mapping_of(o, pair[0])):
        errors = " ".join(str(f) for f in run.findings if f.severity == "error")
        assert (run.status, words in errors, own.packages()) == (status, True, []), (case, errors)


def save_all(tmp_path_factory, form, paths):
    """Has LibreOffice save the files of one folder in another format, beside them."""
    profile = f"-env:UserInstallation={(tmp_path_factory.getbasetemp() / 'lo').as_uri()}"
    options = ["--headless", "--convert-to", form, "--outdir", paths[0].parent]
    subprocess.run(["soffice", profile, *options, *paths], check=True)
