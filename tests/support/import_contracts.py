"""A contract for import-linter, whose own kinds would need one for each package."""

from importlinter import Contract, ContractCheck, output


class ThroughInit(Contract):
    def check(self, graph, verbose):
        faults = [
            f"{importer} imports {module}. Export the name from {package}, and import it from there."
            for package in sorted(graph.find_children("capsettle"))
            for module in sorted(graph.find_descendants(package))
            for importer in sorted(graph.find_modules_that_directly_import(module))
            if not f"{importer}.".startswith(f"{package}.")
        ]
        return ContractCheck(kept=not faults, metadata={"faults": faults})

    def render_broken_contract(self, check):
        for fault in check.metadata["faults"]:
            output.print_error(fault, bold=False)
