// dh_strip would cut a single-file program down to its runtime. The programs exist only once debian/rules has run, and a
// source package must build without debship, so this is `hasPayload` of debian/elf-sections.ts again, in debhelper's language.
export const STRIP_SCRIPT_PATH = "debian/strip-programs";

export const STRIP_SCRIPT = String.raw`# Runs dh_strip, but not on a program that carries data at its end, which would be lost.
use strict;
use warnings;
use File::Find;

sub carries_data {
	my ($path) = @_;
	open(my $file, '<:raw', $path) or return 0;
	my $bytes = sub {
		my ($offset, $length) = @_;
		seek($file, $offset, 0);
		read($file, my $data, $length);
		return $data // '';
	};
	my $header = $bytes->(0, 64);
	return 0 if length($header) < 64 || $header !~ /^\x7fELF/;
	my ($width, $byte_order) = unpack('x4 C C', $header);
	my $word = $width == 2 ? 'Q' : 'L';
	my $order = $byte_order == 2 ? '>' : '<';
	my ($table, $entry_size, $entries, $names_index) = unpack("x24 (x[$word] x[$word] $word x10 S3)$order", $header);
	my $end = $table + $entries * $entry_size;
	return 0 if !$table || $end > -s $path;
	my $names = '';
	for my $index (0 .. $entries - 1) {
		my $entry = $bytes->($table + $index * $entry_size, $entry_size);
		my ($type, $offset, $size) = unpack("x4 (L x[$word] x[$word] $word $word)$order", $entry);
		my $takes_no_room = $type == 8;
		$end = $offset + $size if $size && !$takes_no_room && $offset + $size > $end;
		$names = $bytes->($offset, $size) if $index == $names_index;
	}
	# Linkers may pad the end. PyInstaller and Bun keep the program in a section.
	my $rest = $bytes->($end, 4096);
	return length($rest) == 4096 || $rest =~ /[^\0]/ || $names =~ /\0(pydata|\.bun)\0/;
}

my @kept;
find({ no_chdir => 1, wanted => sub { push(@kept, $_) if !-l && -f && carries_data($_) } }, @ARGV);
print "$_ is not stripped, since the data at its end would be lost.\n" for @kept;
exec('dh_strip', map { "-X$_" } @kept) or die "dh_strip: $!";
`;
