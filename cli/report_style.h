#pragma once

#include <string_view>

namespace farkas::cli {

/// Blue and orange are the two colours for data, because the colour-blind can tell them apart.
inline constexpr std::string_view kReportStyle = R"(
:root { color-scheme: light dark; --page: #f4f5f7; --card: #fff; --ink: #1c2330; --faint: #626c7c; --rule: #e1e4ea;
  --first: #2563c9; --second: #d9730d; --good: #17753c; --bad: #c22f3b; --open: #935f00 }
@media (prefers-color-scheme: dark) {
  :root { --page: #12151b; --card: #1b2029; --ink: #e4e8ef; --faint: #98a2b3; --rule: #303745;
    --first: #6aa5ff; --second: #f5a04a; --good: #5fd08a; --bad: #ff7d87; --open: #f0c05a }
}
* { box-sizing: border-box }
body { margin: 0; background: var(--page); color: var(--ink); font: 15px/1.45 system-ui, sans-serif;
  font-variant-numeric: tabular-nums }
main { max-width: 1040px; margin: auto; padding: 28px 20px; display: grid; gap: 16px; grid-template-columns: 100% }
header { display: flex; flex-wrap: wrap; align-items: center; gap: 2px 14px; overflow-wrap: anywhere }
header p { width: 100%; margin: 0 }
h1 { margin: 0; font-size: 26px }
h2 { margin: 0 0 10px; font-size: 16px }
h3 { margin: 12px 0 6px; font-size: 14px }
p { margin: 8px 0 }
.faint, dt, th { color: var(--faint) }
.note { color: var(--faint); font-size: 13px }
.badge { padding: 1px 12px; border: 1.5px solid; border-radius: 99px; font-weight: 600 }
.good { color: var(--good) } .bad { color: var(--bad) } .open { color: var(--open) }
section, .figures div { padding: 16px 18px; background: var(--card); border: 1px solid var(--rule); border-radius: 10px }
.figures { display: flex; flex-wrap: wrap; gap: 12px; margin: 0 }
.figures div { flex: 1 1 auto; padding: 10px 18px }
dt { font-size: 13px }
dd { margin: 0; font-size: 21px; font-weight: 600 }
.pair { display: grid; gap: 16px; grid-template-columns: repeat(auto-fit, minmax(min(100%, 380px), 1fr)) }
table { width: 100%; border-collapse: collapse; font-size: 14px }
th, td { padding: 3px 0 3px 14px; text-align: left; font-weight: 400; vertical-align: top }
tr > :first-child { padding-left: 0 }
th, .number { white-space: nowrap }
.number { text-align: right }
.facts td { width: 100%; overflow-wrap: anywhere }
.track { width: 100%; vertical-align: middle }
.track div { height: 12px; min-width: 1px; border-radius: 2px; background: var(--first) }
.scroll { overflow: auto; max-height: 560px }
.list td { border-top: 1px solid var(--rule); white-space: nowrap }
.list th { position: sticky; top: 0; background: var(--card) }
.list tr > :last-child { padding-right: 8px }
.list .name, pre { font: 13px/1.55 ui-monospace, monospace; white-space: pre-wrap; overflow-wrap: anywhere }
.list .name { min-width: 12ch }
pre { margin: 0 }
svg { display: block; width: 100%; min-width: 620px }
svg text { fill: var(--faint); font-size: 12px }
.drawing { overflow-x: auto }
.grid { fill: none; stroke: var(--rule) }
.first { color: var(--first) } .second { color: var(--second) } .third { color: var(--good) }
.curve { fill: none; stroke: currentColor; stroke-width: 2; stroke-linejoin: round }
.dots { fill: none; stroke: currentColor; stroke-width: 7; stroke-linecap: round }
.cells { fill: currentColor }
.mark { fill: var(--bad) }
.key { margin-right: 16px; white-space: nowrap }
.key i { display: inline-block; width: 10px; height: 10px; margin-right: 6px; border-radius: 2px; background: currentColor }
)";

}  // namespace farkas::cli
