// Package eto works out reference evapotranspiration by the FAO Penman-Monteith
// equation. Equation numbers are those of FAO Irrigation and Drainage Paper 56.
// Temperatures are in °C, pressures in kPa, and energy in MJ per m² and day.
package eto

import "math"

// UsualWind is the speed in m/s at 2 m that the book takes where none was measured.
const UsualWind = 2

// inland is kRs of equation 50, for a place away from the coast.
const inland = 0.16

// Site is a latitude in degrees north, and an elevation in metres.
type Site struct{ Latitude, Elevation float64 }

// Day is the weather of one day, or of a month's mean day.
type Day struct {
	Number     int // J, from 1 for 1 January
	Tmax, Tmin float64
	Vapor      float64 // ea
	Wind       float64 // u2, in m/s
	Radiation  float64 // Rs
	SoilHeat   float64 // G, which is 0 for a single day
}

// Saturation returns e°(T), equation 11. At the dew point it is ea, and Tmin stands in for an unknown dew point.
func Saturation(t float64) float64 { return 0.6108 * math.Exp(17.27*t/(t+237.3)) }

// Vapor returns ea from the highest and lowest relative humidity in percent,
// equation 17. With the mean for both it is equation 19.
func Vapor(tmax, tmin, highest, lowest float64) float64 {
	return (Saturation(tmin)*highest + Saturation(tmax)*lowest) / 200
}

// WindAt2m returns u2 from a speed at a height in metres, equation 47.
func WindAt2m(speed, height float64) float64 {
	if height == 2 {
		return speed
	}
	return speed * 4.87 / math.Log(67.8*height-5.42)
}

// sky returns Ra, equation 21, and the hours of daylight N, equation 34.
func (s Site) sky(day int) (ra, daylight float64) {
	angle, latitude := 2*math.Pi*float64(day)/365, s.Latitude*math.Pi/180
	declination := 0.409 * math.Sin(angle-1.39)
	sunset := math.Acos(min(max(-math.Tan(latitude)*math.Tan(declination), -1), 1))
	ra = 24 * 60 / math.Pi * 0.0820 * (1 + 0.033*math.Cos(angle)) *
		(sunset*math.Sin(latitude)*math.Sin(declination) + math.Cos(latitude)*math.Cos(declination)*math.Sin(sunset))
	return max(ra, 0), 24 / math.Pi * sunset
}

// share returns part over whole, at most 1. The whole is 0 in the polar night.
func share(part, whole float64) float64 {
	if part >= whole {
		return 1
	}
	return part / whole
}

// FromSunshine returns Rs from the hours of sunshine, equation 35.
func (s Site) FromSunshine(day int, hours float64) float64 {
	ra, daylight := s.sky(day)
	return (0.25 + 0.5*share(hours, daylight)) * ra
}

// FromRange returns Rs from Tmax − Tmin, equation 50, but no more than a clear sky gives.
func (s Site) FromRange(day int, degrees float64) float64 {
	ra, _ := s.sky(day)
	return min(inland*math.Sqrt(degrees), s.clear()) * ra
}

// Range returns the Tmax − Tmin that equation 50 gives for Rs.
func (s Site) Range(day int, radiation float64) float64 {
	ra, _ := s.sky(day)
	return math.Pow(min(share(radiation, ra), s.clear())/inland, 2)
}

// clear returns Rso / Ra, equation 37.
func (s Site) clear() float64 { return 0.75 + 2e-5*s.Elevation }

// net returns Rn, equations 38 to 40.
func (s Site) net(d Day) float64 {
	ra, _ := s.sky(d.Number)
	emitted := 4.903e-9 * (math.Pow(d.Tmax+273.16, 4) + math.Pow(d.Tmin+273.16, 4)) / 2
	clearness := max(share(d.Radiation, s.clear()*ra), 0.3)
	return 0.77*d.Radiation - emitted*(0.34-0.14*math.Sqrt(d.Vapor))*(1.35*clearness-0.35)
}

// Reference returns ETo in mm, equation 6, and at least 0.
func (s Site) Reference(d Day) float64 {
	mean := (d.Tmax + d.Tmin) / 2
	slope := 4098 * Saturation(mean) / ((mean + 237.3) * (mean + 237.3))     // Δ, equation 13
	gamma := 0.665e-3 * 101.3 * math.Pow((293-0.0065*s.Elevation)/293, 5.26) // equations 7 and 8
	deficit := max((Saturation(d.Tmax)+Saturation(d.Tmin))/2-d.Vapor, 0)
	return max(0.408*slope*(s.net(d)-d.SoilHeat)+gamma*900/(mean+273)*d.Wind*deficit, 0) / (slope + gamma*(1+0.34*d.Wind))
}
