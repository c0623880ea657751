# eCH-0160 and nothing more: any format is accepted.
name: standard

# Which conversion each PRONOM id takes. LibreOffice prints a format that it does not know
# (Ami Pro, for one) as raw text, so list only what it can really read.
routes:
  text: [
    fmt/37, fmt/38, fmt/39, fmt/40, fmt/609, x-fmt/45,                    # Word for Windows
    fmt/412, fmt/523, fmt/597, fmt/599, fmt/1827,                         # Word 2007 and later
    x-fmt/1, x-fmt/64, x-fmt/65, x-fmt/273, x-fmt/274, x-fmt/275, x-fmt/276,  # Word, Mac and DOS
    x-fmt/4, x-fmt/12,                                                    # Write
    fmt/45, fmt/50, fmt/52, fmt/53, fmt/355, fmt/969,                     # RTF
    fmt/128, fmt/136, fmt/290, fmt/291, fmt/1756, fmt/2044,               # OpenDocument text
    x-fmt/44, x-fmt/203, x-fmt/393, x-fmt/394,                            # WordPerfect
    fmt/163, fmt/233, fmt/258, fmt/1439]                                  # Works, Pages 09
  slides: [
    x-fmt/88, fmt/125, fmt/126, x-fmt/87,                                 # PowerPoint
    fmt/215, fmt/487, fmt/629, fmt/630, fmt/631,                          # PowerPoint 2007 and later
    fmt/130, fmt/138, fmt/292, fmt/293, fmt/1754, fmt/2046,               # OpenDocument slides
    fmt/127, fmt/139, fmt/296, fmt/297, fmt/1753, fmt/2048]               # OpenDocument drawings
  pdf: [
    fmt/14, fmt/15, fmt/16, fmt/17, fmt/18, fmt/19, fmt/20, fmt/276, fmt/1129,
    fmt/479, fmt/480, fmt/481, fmt/493,                                   # PDF/A-3, PDF/E
    fmt/144, fmt/145, fmt/146, fmt/147, fmt/148, fmt/157, fmt/158, fmt/488, fmt/489]  # PDF/X
  spreadsheet: [
    fmt/55, fmt/56, fmt/57, fmt/58, fmt/59, fmt/61, fmt/62, x-fmt/17,     # Excel
    fmt/214, fmt/445, fmt/595, fmt/598, fmt/1828,                         # Excel 2007 and later
    fmt/129, fmt/137, fmt/294, fmt/295, fmt/1755, fmt/2045,               # OpenDocument
    x-fmt/114, x-fmt/115, x-fmt/116, x-fmt/117, x-fmt/212, fmt/1452, fmt/1453,  # Lotus 1-2-3
    x-fmt/121, x-fmt/122, fmt/834, fmt/835, fmt/836, fmt/837]             # Quattro Pro
  image: [
    fmt/3, fmt/4, fmt/11, fmt/12, fmt/13, fmt/935,                        # GIF, PNG
    fmt/41, fmt/42, fmt/43, fmt/44, x-fmt/390, x-fmt/391, x-fmt/398, fmt/645, fmt/1507,  # JPEG
    fmt/114, fmt/115, fmt/116, fmt/117, fmt/118, fmt/119, x-fmt/25, x-fmt/270,  # BMP
    fmt/86, fmt/87, fmt/88, fmt/89, fmt/90, fmt/402,                      # PCX, TGA
    fmt/566, fmt/567, fmt/568,                                            # WebP
    fmt/353, fmt/156, x-fmt/387, x-fmt/388, x-fmt/399, x-fmt/392]         # TIFF, JPEG 2000
  sound: [
    fmt/134, fmt/198, fmt/279, fmt/203, fmt/946, fmt/947, fmt/132, fmt/356, fmt/596,
    x-fmt/135, x-fmt/136, fmt/414, x-fmt/139,                             # AIFF, AU
    fmt/142, fmt/143, fmt/527, fmt/703, fmt/704, fmt/705, fmt/709, fmt/710, fmt/711]  # other WAVE
  video: [
    fmt/5, x-fmt/384, x-fmt/385, x-fmt/386, fmt/585, fmt/640, fmt/649, fmt/199,
    fmt/133, fmt/441, fmt/573, fmt/945, x-fmt/382, fmt/357, x-fmt/152]
