# Installs rf-exposure with its own Python and Pango. It needs no administrator's rights. See docs/install.md.
#     conda env create -f environment.yml
#     conda activate rf-exposure
name: rf-exposure
channels:
  - conda-forge
dependencies:
  - python=3.11
  - conda-forge::pango>=1.50 # Anaconda's own Pango for Windows lacks a part that WeasyPrint needs
  - pip
  - pip:
      - --constraint requirements.lock
      - .[docx,web,sign]
