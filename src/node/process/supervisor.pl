# Runs one shell command for nmac; supervisors.ts describes its arguments and descriptors.
#
# Node.js can make a process group only by making a session, which has no terminal, and `sh -m` takes the terminal from
# the rest of our pipeline. Perl has the system calls to do better: the command starts as a background job, and is lent
# the terminal only once it has been stopped for touching it.
my ($errors, @command) = @ARGV;
my $parent = getppid;
my ($job, $status, %copiers, $terminal, $modes, $listener, $interrupted);
$0 = "nmac: shell command";
open my $error_socket, ">&=3";
open my $status_socket, ">&=4";
pipe my $in, my $in_writer;
pipe my $out_reader, my $out;
pipe my $err_reader, my $err;
pipe my $lifeline, my $lifeline_writer;
my @streams = (*STDIN, *STDOUT, $error_socket, $in, $in_writer, $out_reader, $out, $err_reader, $err);
binmode $_ for @streams, $lifeline, $lifeline_writer;

sub start {
  my ($work, $is_watched) = @_;
  my $pid = fork // abort();
  return $pid if $pid;
  $SIG{$_} = "DEFAULT" for qw(HUP INT QUIT TERM TSTP);
  syswrite $lifeline_writer, $$ if $is_watched;
  close $_ for $status_socket, $lifeline_writer;
  $work->();
  exit;
}

sub copy {
  my ($from, $to) = @_;
  start(sub {
    $_ eq $from or $_ eq $to or close $_ for @streams;
    select $to;
    $| = 1;
    print or last while sysread $from, $_, 65536;
  });
}

sub lend_terminal {
  open $terminal, "+<", "/dev/tty" or return;
  # Ctrl-C will now reach only the job. This member of it dies of that, and so tells us.
  $listener ||= start(sub { sleep });
  setpgrp $listener, $job;
  # If we are in the background ourselves, this stops our whole group until it is not.
  POSIX::tcsetpgrp(fileno $terminal, $job) or return;
  ($modes = POSIX::Termios->new)->getattr(fileno $terminal);
  1;
}

sub take_terminal_back {
  $terminal and POSIX::tcgetpgrp(fileno $terminal) == $job or return;
  local $SIG{TTOU} = "IGNORE";
  POSIX::tcsetpgrp(fileno $terminal, getpgrp);
}

sub abort {
  kill KILL => -$job if $job;
  # A password prompt has had no chance to turn the echo on again.
  $modes->setattr(fileno $terminal, POSIX::TCSANOW()) if take_terminal_back();
  exit 1;
}

sub pass_on_keystroke {
  my $signal = $? & 127;
  $listener = 0;
  return unless $signal == POSIX::SIGINT() || $signal == POSIX::SIGQUIT() and take_terminal_back();
  $interrupted = 1;
  alarm 1;
  local @SIG{qw(INT QUIT)} = ("IGNORE") x 2;
  kill $signal => -getpgrp;
}

# An interrupted command has a second to clean up.
$SIG{$_} = sub { $job or abort(); kill $_[0] => -$job; kill CONT => -$job; alarm 1 unless $interrupted++ }
  for qw(HUP INT QUIT TERM);
$SIG{TSTP} = sub { $job or return; kill TSTP => -$job; kill TTIN => $$; kill CONT => -$job };
$SIG{USR1} = \&abort;
$SIG{ALRM} = sub { abort() if $interrupted or getppid != $parent; alarm 1 };
alarm 1;

# Should our whole group be killed, this process outside it sees the lifeline close. It is there before the job, which
# sends it its id, so that the job never runs unwatched.
my $watcher = start(sub { close $_ for @streams; my $watched = <$lifeline> or return; kill KILL => -$watched });
setpgrp $watcher, $watcher;

$job = start(sub {
  setpgrp;
  open STDIN, "<&", $in;
  open STDOUT, ">&", $out;
  open STDERR, ">&", $errors eq "merged" ? $out : $err;
  close $error_socket;
  exec { $command[0] } @command;
  print STDERR "Error starting shell: $command[0]\n";
  exit 1;
}, "watched");
setpgrp $job, $job;
my $feeder = copy(*STDIN, $in_writer);
$copiers{copy($out_reader, *STDOUT)} = 1;
$copiers{copy($err_reader, $error_socket)} = 1 if $errors eq "apart";
close $_ for @streams;

my $WUNTRACED = 2;
while (%copiers or not defined $status) {
  my $pid = waitpid -1, $WUNTRACED;
  my $state = ${^CHILD_ERROR_NATIVE};
  if (($state & 255) != 127) {
    $status = $? & 127 ? 128 + ($? & 127) : $? >> 8 if $pid == $job;
    pass_on_keystroke() if $pid == $listener;
    delete $copiers{$pid};
    $_ == $pid and $_ = 0 for $feeder, $watcher;
  } elsif ($pid == $job) {
    require POSIX;
    my $signal = POSIX::WSTOPSIG($state);
    if ($signal == POSIX::SIGTTIN() or $signal == POSIX::SIGTTOU()) {
      lend_terminal() or abort();
      kill CONT => -$job;
    } elsif (take_terminal_back()) {
      kill TSTP => -getpgrp;
    }
  }
}
$_ and kill(KILL => $_) and waitpid($_, 0) for $feeder, $watcher, $listener;
pass_on_keystroke() if $listener;
abort() if $interrupted;
take_terminal_back();
print $status_socket $status;
