import io

import pikepdf
from conversions import losses, record
from support import BAR, needs, pdf


@needs("gs")
def test_a_pdf_keeps_its_properties_and_a_hidden_layer_is_a_loss(office):
    given = {"/Title": "Zürich", "/Author": "Müller", "/CreationDate": "D:20030304120000"}
    with pikepdf.open(pdf(office.share / "a.pdf"), allow_overwriting_input=True) as document:
        for key, value in given.items():
            document.docinfo[key] = value
        layer = document.make_indirect({"/Type": pikepdf.Name.OCG, "/Name": "Entwurf"})
        document.Root.OCProperties = {"/OCGs": [layer], "/D": {"/OFF": [layer]}}
        document.save()
    sip = office.build(convert=True, **BAR)
    result = pikepdf.open(io.BytesIO(record(sip, "a.pdf")))
    assert {key: str(result.docinfo[key]) for key in given} == given
    assert result.open_metadata()["dc:title"] == "Zürich"
    assert losses(sip) == [("a.pdf", "hidden")]
