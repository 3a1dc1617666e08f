# Writes the examples of each chapter of the manual to a temporary .tst file, and returns the names.
local folder, files, chapter, file;

folder := DirectoryTemporary();
files := [];
for chapter in ExtractExamples( DirectoriesPackageLibrary( "lsac", "doc" )[1], "lsac.xml", [],
                                "Chapter" ) do
  if chapter <> [] then
    file := Filename( folder,
      ReplacedString( Last( SplitString( chapter[1][2][1], "/" ) ), ".xml", "-examples.tst" ) );
    FileString( file, Concatenation( List( chapter,
      example -> Concatenation( "\n# line ", String( example[2][2] ), "\n",
                                StripBeginEnd( example[1], " \n" ), "\n" ) ) ) );
    Add( files, file );
  fi;
od;
return files;
