package cli

import (
	"encoding/json"
	"fmt"
	"math"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/fixtures/synthetic"
	"github.com/tanim-planner/tanim/internal/fixtures/testfarm"
	"github.com/tanim-planner/tanim/internal/storage/farmfile"
)

type object = map[string]any

type change struct {
	Section, Field string
	Names          []string
	Change         float64
}

type whatIfs struct {
	Alone []struct {
		change
		Gain     float64
		Furthest struct {
			Change, Gain float64
			Ends         bool
		}
	} `json:"what_ifs"`
	Together []struct {
		Changes []change
		Gain    float64
	}
}

func explained(t *testing.T, f *domain.Farm) (w whatIfs) {
	t.Helper()
	must(0, farmfile.Write("farm.tanim", f))
	status, out, messages := run(t.Context(), "explain farm.tanim --json")
	if status != exitDone {
		t.Fatalf("%s: status %d: %s", f.Name, status, messages)
	}
	must(0, json.Unmarshal([]byte(out), &w))
	return w
}

func named(farm object, section, name string) object {
	rows := farm[section].([]any)
	return rows[slices.IndexFunc(rows, func(row any) bool { return row.(object)["name"] == name })].(object)
}

// apply makes a change in the text of a farm file, as the manual tells another program to.
func (c change) apply(farm object) {
	add := func(row object, key string) {
		v, _ := row[key].(float64)
		row[key] = v + c.Change
	}
	within := func(row object, key string) object {
		if row[key] == nil {
			row[key] = object{}
		}
		return row[key].(object)
	}
	if c.Section == "cash" {
		add(within(farm, "cash"), c.Field)
	}
	if c.Section == "" {
		add(farm, c.Field)
	}
	for _, name := range c.Names {
		if c.Section == "request" {
			add(farm["request"].(object)["levels"].(object), name)
			continue
		}
		row := named(farm, c.Section, name)
		switch outer, inner, nested := strings.Cut(c.Field, "."); {
		case c.Field == "amount":
			for year := range within(row, "by_year") {
				add(within(row, "by_year"), year)
			}
			for key, v := range row[outer].(object) {
				if values, _ := v.([]any); key == "values" {
					for k := range values {
						values[k] = values[k].(float64) + c.Change
					}
				} else if _, isNumber := v.(float64); isNumber && key != "sd" {
					add(row[outer].(object), key)
				}
			}
		case c.Section == "products" && nested:
			tier, key, _ := strings.Cut(inner, ".")
			add(row[outer].([]any)[must(strconv.Atoi(tier))].(object), key)
		case c.Section == "members" && (outer == "cash" || outer == "limits"):
			own, typical := within(row, outer), farm[outer]
			if limit, key, found := strings.Cut(inner, "."); found {
				own, typical, inner = within(own, limit), named(farm, outer, limit), key
			}
			if own[inner] == nil {
				own[inner] = typical.(object)[inner]
			}
			add(own, inner)
		case nested && c.Section == "members":
			within(row, outer)
			typical := named(farm, outer, inner)
			for _, v := range []any{row[outer].(object)[inner], row[outer+"_each"], typical["area"], typical["available"]} {
				if v != nil {
					row[outer].(object)[inner] = v.(float64) + c.Change
					break
				}
			}
		case nested:
			add(row[outer].(object), inner)
		default:
			add(row, c.Field)
		}
	}
}

// tried returns the optimized objective with some changes made.
func tried(t *testing.T, changes ...change) float64 {
	t.Helper()
	var farm object
	must(0, json.Unmarshal(must(os.ReadFile("farm.tanim")), &farm))
	for _, c := range changes {
		c.apply(farm)
	}
	p := testfarm.Solve(t, must(farmfile.Decode("changed", must(json.Marshal(farm)))))
	return p.Objectives[p.Request.Optimize]
}

func TestEveryWhatIfComesTrue(t *testing.T) {
	together, guaranteed := testfarm.Paper(t, 600, 1), testfarm.Cooperative(t, 3)
	together.Crops, together.Supplies, guaranteed.Guarantee = together.Crops[:1], nil, domain.Some(15)
	farms := []*domain.Farm{together, testfarm.Cooperative(t, 3).WithGuarantee(15), guaranteed, testfarm.Paper(t, 600, 1), testfarm.Example(t, "monthly"), testfarm.Example(t, "vegetables")}
	for seed := range uint64(30) {
		f := synthetic.Small(seed)
		switch best := testfarm.Solve(t, f).Objectives; seed % 3 {
		case 1:
			f.Request = domain.Request{Gamma: domain.Some(0.6), Levels: map[string]float64{domain.Labor: 0.9 * best[domain.Labor]}}
		case 2:
			f.Request = domain.Request{Optimize: domain.Labor, Levels: map[string]float64{domain.Profit: 0.9 * best[domain.Profit]}}
		}
		farms = append(farms, f)
	}
	poor := must(farmfile.Read("../storage/farmfile/testdata/every-key-2.tanim"))
	farms = append(farms, poor, synthetic.Growing(1, 3, 2, 0), synthetic.Growing(2, 3, 1, 2))
	for seed := range uint64(16) {
		farms = append(farms, synthetic.Whole(seed))
	}
	t.Chdir(t.TempDir())
	kinds := map[string]bool{}
	for _, f := range farms {
		w := explained(t, f)
		now, stake := tried(t), math.Inf(1)
		check := func(gain, within float64, changes ...change) {
			t.Helper()
			if got := tried(t, changes...) - now; math.Abs(got-gain) > within+1e-7*math.Abs(now) {
				t.Errorf("%s: %+v is said to gain %v, but gains %v", f.Name, changes, gain, got)
			}
		}
		for _, one := range w.Alone {
			kinds[fmt.Sprint(one.Section, " ", strings.Split(one.Field, ".")[0])] = true
			check(one.Gain, 0, one.change)
			one.Change = one.Furthest.Change
			check(one.Furthest.Gain, 0, one.change)
			if one.Furthest.Ends && one.Field != "min_area" && one.Field != "need" && one.Section != "supplies" {
				one.Change *= 1.2
				check(one.Furthest.Gain, 0.01*math.Abs(one.Furthest.Gain), one.change)
			}
			if math.Abs(one.Furthest.Gain) > stake {
				t.Errorf("%s: %+v comes after less at stake", f.Name, one)
			}
			stake = math.Abs(one.Furthest.Gain)
		}
		for _, several := range w.Together {
			kinds["together"] = true
			check(several.Gain, 0, several.Changes...)
		}
	}
	for _, kind := range []string{
		"land area", "labor available", "supplies amount", "limits max", "crops min_area", "crops max_area",
		"request levels", "members land", "members labor", "members min_profit", " guarantee", "together",
		"activities max", "products need", "products sell", "stores capacity", "cash start", "cash borrow_max", "members cash", "members limits",
	} {
		if !kinds[kind] {
			t.Errorf("no what-if on %q was tried", kind)
		}
	}
}

// A peso of cash is worth far less than an hour or a hectare, but the farm could use three times as much.
func TestTheRealLimitComesFirst(t *testing.T) {
	t.Chdir(t.TempDir())
	f := testfarm.Paper(t, 150, 1)
	f.Request.Levels, f.Crops[0].MinArea = nil, domain.Some(0.1)
	f.Limits = []domain.Limit{{Name: "Cash", Unit: "PHP", Max: domain.Some(10_000)}}
	for j := range f.Crops {
		f.Crops[j].Limits = map[string]float64{"Cash": 30_000}
	}
	if first := explained(t, f).Alone[0]; first.Names[0] != "Cash" || first.Change != 1000 || first.Furthest.Gain < 2*tried(t) {
		t.Errorf("first comes %+v", first)
	}
}

func TestMembersNetProfitsAddUpInJSON(t *testing.T) {
	inFolder(t)
	var plan struct {
		Objectives struct{ Profit float64 }
		Members    map[string]struct {
			Profit float64
			Net    float64 `json:"net_profit"`
		}
		Any      float64 `json:"any_short_probability"`
		Supplies map[string]struct {
			Short float64 `json:"short_probability"`
		}
	}
	_, out, _ := run(t.Context(), "solve coop.tanim --json")
	must(0, json.Unmarshal([]byte(out), &plan))
	net, gross := 0.0, 0.0
	for _, member := range plan.Members {
		net, gross = net+member.Net, gross+member.Profit
	}
	if math.Abs(net-plan.Objectives.Profit) > 1e-9 || gross <= net || plan.Any == 0 || plan.Any != plan.Supplies["Dry-season water"].Short {
		t.Errorf("got %+v", plan)
	}
}
