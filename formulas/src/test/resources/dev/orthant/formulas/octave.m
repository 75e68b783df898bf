% Fills in the values in octave.txt. Run it here, as: octave-cli -q octave.m
lines = strsplit(strtrim(fileread('octave.txt')), "\n");
logdet = @(M) log(det(M));
file = fopen('octave.txt', 'w');
for line = lines
  text = strtrim(strsplit(line{1}, '=>'){1});
  if any(text == '=')
    eval([text ';']);
    fprintf(file, '%s\n', text);
  else
    fprintf(file, '%s => %s\n', text, regexprep(mat2str(full(eval(text)), 17), '[][]', ''));
  end
end
fclose(file);
