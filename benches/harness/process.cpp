#include "harness/process.hpp"

#include <gsl/gsl_version.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <fstream>
#include <iostream>

#include "harness/library.hpp"
#include "harness/report.hpp"

extern "C" char *openblas_get_config();
extern "C" int openblas_get_num_threads();

namespace {

#ifdef __clang__
const char *const COMPILER = __VERSION__;
#else
const char *const COMPILER = "GCC " __VERSION__;
#endif

// The value on the first "name: value" line of the file.
std::string field(const char *path, const std::string &name) {
    std::ifstream file(path);
    for (std::string line; std::getline(file, line);)
        if (line.rfind(name, 0) == 0) return line.substr(line.find_first_not_of(" \t:", name.size()));
    return "unknown";
}

}  // namespace

void print_machine() {
    const char *cpu = "/proc/cpuinfo";
    std::cout << "# compqd " << compqd_version() << " benchmark\n";
    print_heading("Machine",
                  "Times are medians of processor time over alternating rounds. A ratio is our time over the peer's,\n"
                  "taken round by round, so below 1 compqd is faster.");
    print_columns({"Item", "Value"});
    print_row({"Processor", field(cpu, "model name") + ", family " + field(cpu, "cpu family") + ", model " +
                                field(cpu, "model\t")});
    print_row({"Logical processors", std::to_string(sysconf(_SC_NPROCESSORS_ONLN))});
    print_row({"Instruction set", compqd_isa()});
    print_row({"Compiler of the peers' loops", COMPILER});
    print_row({"GSL", gsl_version});
    print_row({"LAPACK", std::string(openblas_get_config()) +
                             ", threads in use: " + std::to_string(openblas_get_num_threads())});
}

double peak_bytes() { return 1024 * std::stod(field("/proc/self/status", "VmHWM")); }

void run_child(std::vector<std::string> arguments, const char *isa) {
    arguments.insert(arguments.begin(), "bench");
    std::vector<char *> argv, environment;
    for (std::string &argument : arguments) argv.push_back(argument.data());
    argv.push_back(nullptr);

    const std::string prefix = "COMPQD_ISA=";
    std::string setting = prefix + (isa ? isa : "");
    if (isa) environment.push_back(setting.data());
    for (char **variable = environ; *variable; variable++)
        if (!isa || std::string(*variable).rfind(prefix, 0) != 0) environment.push_back(*variable);
    environment.push_back(nullptr);

    pid_t child;
    int status;
    require(posix_spawn(&child, "/proc/self/exe", nullptr, nullptr, argv.data(), environment.data()) == 0 &&
                waitpid(child, &status, 0) == child && status == 0,
            "a measurement in a child process failed");
}
