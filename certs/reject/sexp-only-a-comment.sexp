; The file has no form.
